import { useTranslations } from 'next-intl'
import { variantField } from '@/components/storefront/variant-fields'
import { classes } from '@/components/ui/classes'
import { Money } from '@/components/ui/formatted'
import { optionGroups } from './option-groups'
import { useVariantChoice } from './variant-choice'

const PILL = classes(
  'relative flex min-h-11 min-w-11 items-center justify-center gap-2 rounded-control border border-line-strong px-4 text-sm outline-offset-2 outline-accent transition-colors',
  'hover:border-ink has-checked:border-ink has-checked:bg-ink has-checked:text-canvas has-focus-visible:outline-2',
)

/** The radios belong to the form with the id `formId`. */
export function VariantRadios({ formId }: { formId: string }) {
  const t = useTranslations('catalog.shop')
  const { product, variant, choose } = useVariantChoice()
  const groups = optionGroups(product.variants, variant)
  return groups.map(({ name, values }, index) => (
    <fieldset key={name} className="mt-6 flex min-w-0 flex-wrap gap-2">
      <legend className="mb-2.5 text-sm font-medium">{name || t('variant')}</legend>
      {values.map(({ label, variantIds, leadsTo, isExact }) => {
        const problem = isExact ? !leadsTo.inStock && t('sold_out') : t('other_combination')
        return (
          <label key={variantIds[0]} className={classes(PILL, problem && 'border-dashed text-muted')}>
            <input
              type="radio"
              form={formId}
              {...variantField(index, variantIds)}
              checked={variantIds.includes(variant.id)}
              onChange={() => choose(leadsTo.id)}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
            />
            <span className={classes(isExact && problem && 'line-through')}>{label}</span>
            {problem && <span className="sr-only">{problem}</span>}
            {/* With no script, the price above does not follow the choice. */}
            {groups.length === 1 && (
              <span className="not-noscript:hidden">
                · <Money amount={leadsTo.sale_price ?? leadsTo.price} currency={product.currency} />
              </span>
            )}
          </label>
        )
      })}
    </fieldset>
  ))
}
