'use client'

import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { SelectedVariant } from '@/components/storefront/selected-variant'
import { Money } from '@/components/ui/formatted'
import { Price } from './price'
import { useVariantChoice } from './variant-choice'
import { VariantRadios } from './variant-radios'

interface ProductOfferProps {
  pricesIncludeTax: boolean
  /** The form that the variant radios belong to, which `children` renders. */
  formId: string
  children: ReactNode
}

/** Price, variants and stock. */
export function ProductOffer({ pricesIncludeTax, formId, children }: ProductOfferProps) {
  const t = useTranslations('catalog.shop')
  const { product, variant, isLive } = useVariantChoice()
  const { currency, images, variants } = product
  const { inStock, fewLeft, reference_price } = variant
  const offer = {
    variantId: variant.id,
    name: product.title,
    variantName: variant.title,
    slug: product.slug,
    price: variant.sale_price ?? variant.price,
    currency,
    imageUrl: (images.find(({ id }) => id === variant.image_id) ?? images[0])?.thumbnails.medium ?? null,
    inStock: isLive ? inStock : variants.some((other) => other.inStock),
  }
  return (
    <SelectedVariant value={offer}>
      <p
        aria-live="polite"
        aria-atomic
        className="text-2xl cellar:font-display cellar:text-3xl cellar:**:lining-nums studio:text-3xl studio:font-bold"
      >
        <Price {...variant} currency={currency} />
      </p>
      <div className="mt-2 text-sm text-muted">
        {reference_price !== null && (
          // The price says this to a screen reader.
          <p aria-hidden>
            {t('reference_price')} · <Money amount={reference_price} currency={currency} />
          </p>
        )}
        <p>{t(pricesIncludeTax ? 'vat_included' : 'vat_excluded')}</p>
      </div>
      <VariantRadios formId={formId} />
      <p role="status" className="mt-7 mb-4 flex items-center gap-2 text-sm">
        <span
          className={`size-2 rounded-full ${inStock ? (fewLeft ? 'bg-warning' : 'bg-success') : 'bg-danger'}`}
        />
        {inStock ? (fewLeft ? t('few_left', { count: fewLeft }) : t('in_stock')) : t('sold_out')}
      </p>
      {children}
    </SelectedVariant>
  )
}
