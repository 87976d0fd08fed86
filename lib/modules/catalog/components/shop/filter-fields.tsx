import { useTranslations } from 'next-intl'
import type { ComponentProps, ReactNode } from 'react'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { Money, useFormats } from '@/components/ui/formatted'
import { Checkbox, Input, NO_SPINNER } from '@/components/ui/inputs'
import { toDecimal } from '@/lib/money/amounts'
import type { Choice, Facets } from '../../search/shapes'
import { type ListingState, listingAddress } from './listing-address'

const ROW = 'flex min-h-11 cursor-pointer items-center gap-3 text-sm sm:min-h-9'

function Group({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="border-t py-5">
      <fieldset className="min-w-0">
        <legend className="mb-2 text-sm font-semibold">{title}</legend>
        <div className="-mx-1 max-h-88 overflow-y-auto px-1">{children}</div>
      </fieldset>
    </div>
  )
}

function Count({ count }: { count?: number }) {
  const formats = useFormats()
  return (
    <span className="ml-auto text-muted tabular-nums">{count !== undefined && formats.number(count)}</span>
  )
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
  currency: string
  /** Without them, a link asks for the page that has them. */
  facets?: Facets
}

export function FilterFields({ path, state, currency, facets }: FilterFieldsProps) {
  const t = useTranslations('catalog.shop')
  // Outside a search, categories are links above the list.
  const categories = (facets?.categories ?? []).filter(
    ({ parent_id, slug }) => (state.search && parent_id === null) || slug === state.category,
  )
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
    <>
      {state.is_featured !== undefined && (
        <input type="hidden" name="is_featured" value={String(state.is_featured)} />
      )}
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
      <Group title={t('filters.availability')}>
        <Tick
          name="in_stock"
          value="true"
          label={t('in_stock')}
          count={facets?.availability.in_stock}
          defaultChecked={state.in_stock}
        />
      </Group>
      <Group title={t('filters.price')}>
        <div className="mt-1 mb-2 grid grid-cols-2 gap-2">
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
              className={NO_SPINNER}
            />
          ))}
        </div>
        {facets?.prices.map(({ count, ...range }) => (
          <ShopLink
            key={range.min_price}
            to={listingAddress(path, { ...state, ...range })}
            rel="nofollow"
            scroll={false}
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
      {facets &&
        (facets.brands.length > 1 || state.brand) &&
        ticks('brand', t('filters.brand'), facets.brands)}
      {facets?.options.map(({ name, values }) => ticks('option', name, values))}
      {!facets && (
        <ShopLink
          to={listingAddress(path, { ...state, filters: 'open' })}
          rel="nofollow"
          scroll={false}
          className={`${ROW} ${TEXT_LINK} mb-4`}
        >
          {t('filters.more')}
        </ShopLink>
      )}
    </>
  )
}
