import { useLocale, useTranslations } from 'next-intl'
import type { ComponentProps, ReactNode } from 'react'
import { ShopLink } from '@/components/storefront/shop-context'
import { Money } from '@/components/ui/formatted'
import { Checkbox, Input } from '@/components/ui/inputs'
import { toDecimal } from '@/lib/money/amounts'
import type { Choice, Facets } from '../../search/shapes'
import { type ListingState, listingAddress } from './listing-address'

const ROW = 'flex min-h-11 cursor-pointer items-center gap-3 text-sm sm:min-h-8'

function Group({ title, children }: { title: string; children: ReactNode }) {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-2 text-sm font-medium">{title}</legend>
      <div className="-mx-1 px-1 sm:max-h-72 sm:overflow-y-auto">{children}</div>
    </fieldset>
  )
}

function Count({ count }: { count?: number }) {
  const locale = useLocale()
  return <span className="ml-auto text-muted tabular-nums">{count?.toLocaleString(locale)}</span>
}

function Tick({ label, count, ...input }: ComponentProps<'input'> & { label: string; count?: number }) {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is the control
    <label className={ROW}>
      <Checkbox {...input} />
      <span className="min-w-0 break-words">{label}</span>
      <Count count={count} />
    </label>
  )
}

interface FilterFieldsProps {
  path: string
  state: ListingState
  facets: Facets
  /** The category whose page this is. */
  within?: string
}

export function FilterFields({ path, state, facets, within }: FilterFieldsProps) {
  const t = useTranslations('catalog.shop')
  const { currency } = facets
  const parentId = within ? facets.categories.find(({ slug }) => slug === within)?.id : null
  const categories = facets.categories.filter((c) => c.parent_id === parentId || c.slug === state.category)
  const ticks = (name: 'brand' | 'option', title: string, choices: Choice[]) =>
    choices.length > 0 && (
      <Group key={`${name} ${title}`} title={title}>
        {choices.map((choice) => (
          <Tick
            key={choice.value}
            name={name}
            defaultChecked={state[name]?.includes(choice.value)}
            {...choice}
          />
        ))}
      </Group>
    )

  return (
    <div className="grid gap-x-12 gap-y-7 sm:grid-cols-2 lg:grid-cols-4">
      {categories.length > 0 && (
        <Group title={t('filters.category')}>
          <Tick
            type="radio"
            name="category"
            value=""
            label={t('filters.any_category')}
            defaultChecked={!state.category}
          />
          {categories.map(({ slug, name, count }) => (
            <Tick
              key={slug}
              type="radio"
              name="category"
              value={slug}
              label={name}
              count={count}
              defaultChecked={slug === state.category}
            />
          ))}
        </Group>
      )}
      <Group title={t('filters.price')}>
        <div className="mb-2 grid grid-cols-2 gap-2">
          {(['min_price', 'max_price'] as const).map((name) => (
            <Input
              key={name}
              type="number"
              name={name}
              min={0}
              step={toDecimal(1, currency)}
              defaultValue={state[name]}
              aria-label={t(`filters.${name}`)}
              placeholder={t(`filters.${name}`)}
              suffix={currency}
            />
          ))}
        </div>
        {facets.prices.map(({ count, ...range }) => (
          <ShopLink
            key={range.min_price}
            to={listingAddress(path, { ...state, ...range })}
            className={`${ROW} hover:underline`}
          >
            <span>
              <Money amount={range.min_price} currency={currency} /> –{' '}
              <Money amount={range.max_price} currency={currency} />
            </span>
            <Count count={count} />
          </ShopLink>
        ))}
      </Group>
      {ticks('brand', t('filters.brand'), facets.brands)}
      {facets.options.map(({ name, values }) => ticks('option', name, values))}
      <Group title={t('filters.availability')}>
        <Tick
          name="in_stock"
          value="true"
          label={t('in_stock')}
          count={facets.availability.in_stock}
          defaultChecked={state.in_stock}
        />
      </Group>
    </div>
  )
}
