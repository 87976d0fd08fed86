'use client'

import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { SelectedVariant } from '@/components/storefront/selected-variant'
import type { ProductView } from '../../shapes'
import { Price } from './price'
import { useVariantChoice } from './variant-choice'

const FEW = 5

interface ProductOfferProps extends Pick<ProductView, 'variants' | 'currency'> {
  pricesIncludeTax: boolean
  /** The form that the variant radios belong to, which `children` renders. */
  formId: string
  children: ReactNode
}

/** Price, variants and stock. */
export function ProductOffer({ variants, currency, pricesIncludeTax, formId, children }: ProductOfferProps) {
  const t = useTranslations('catalog.shop')
  const { variant, choose } = useVariantChoice()
  if (!variant) return null

  const count = variant.available_inventory
  return (
    <SelectedVariant value={{ inStock: count > 0 }}>
      <p className="mt-5 text-2xl">
        <Price {...variant} currency={currency} />
      </p>
      <p className="mt-1 text-sm text-muted">{t(pricesIncludeTax ? 'vat_included' : 'vat_excluded')}</p>

      {variants.length > 1 && (
        <fieldset className="mt-7 flex flex-wrap gap-2">
          <legend className="mb-2.5 text-sm font-medium">
            {Object.keys(variant.options).join(' / ') || t('variant')}
          </legend>
          {variants.map(({ id, title, sku, available_inventory }) => (
            <label
              key={id}
              className="relative flex min-h-11 cursor-pointer items-center rounded-control border border-line-strong px-4 text-sm outline-offset-2 outline-accent transition-colors hover:border-ink has-checked:border-ink has-checked:bg-ink has-checked:text-canvas has-focus-visible:outline-2"
            >
              <input
                type="radio"
                name="variant_id"
                form={formId}
                value={id}
                checked={id === variant.id}
                onChange={() => choose(id)}
                className="absolute inset-0 size-full cursor-pointer opacity-0"
              />
              <span className={available_inventory > 0 ? '' : 'line-through'}>{title ?? sku}</span>
              {available_inventory === 0 && <span className="sr-only">{t('sold_out')}</span>}
            </label>
          ))}
        </fieldset>
      )}

      <p role="status" className="mt-7 mb-4 flex items-center gap-2 text-sm">
        <span
          className={`size-2 rounded-full ${count > FEW ? 'bg-success' : count > 0 ? 'bg-warning' : 'bg-danger'}`}
        />
        {count > FEW ? t('in_stock') : count > 0 ? t('few_left', { count }) : t('sold_out')}
      </p>
      {children}
    </SelectedVariant>
  )
}
