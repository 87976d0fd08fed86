'use client'

import { Minus, Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { use, useRef } from 'react'
import { SelectedVariant } from '@/components/storefront/selected-variant'
import { buttonClasses } from '@/components/ui/button'
import { addToCart } from '../actions'
import { CartForm } from './cart-form'
import { STEPPER } from './stepper'
import { useCart } from './use-cart'

const MOST = 9999

interface AddToCartProps {
  formId: string
  productId: number
  minQuantity: number
  maxQuantity: number | null
}

export function AddToCart({ formId, productId, minQuantity, maxQuantity }: AddToCartProps) {
  const [t, offer, { change }] = [useTranslations('cart.shop'), use(SelectedVariant), useCart()]
  const field = useRef<HTMLInputElement>(null)
  if (!offer) return null

  const add = (form: FormData) => {
    const item = {
      product_id: productId,
      variant_id: offer.variantId,
      product_name: offer.name,
      variant_name: offer.variantName,
      slug: offer.slug,
      quantity: Number(form.get('quantity')),
      price: offer.price,
      current_price: offer.price,
      line_total: 0,
      image_url: offer.imageUrl,
      min_quantity: minQuantity,
      available_quantity: maxQuantity ?? MOST,
    }
    void change({ item, currency: offer.currency, adds: true })
  }
  const step = `${STEPPER.button} noscript:hidden`
  return (
    <CartForm id={formId} action={addToCart} onSend={add} line={{ product_id: productId }}>
      <div className="flex flex-wrap gap-3">
        <div className={`${STEPPER.frame} h-control justify-between noscript:px-3 xl:cellar:w-full`}>
          <button
            type="button"
            aria-label={t('decrease')}
            onClick={() => field.current?.stepDown()}
            className={step}
          >
            <Minus />
          </button>
          <input
            ref={field}
            type="number"
            name="quantity"
            aria-label={t('quantity')}
            required
            defaultValue={minQuantity}
            min={minQuantity}
            max={maxQuantity ?? MOST}
            className={STEPPER.field}
          />
          <button
            type="button"
            aria-label={t('increase')}
            onClick={() => field.current?.stepUp()}
            className={step}
          >
            <Plus />
          </button>
        </div>
        <button
          type="submit"
          disabled={!offer.inStock}
          className={buttonClasses({ variant: 'primary', className: 'grow' })}
        >
          {t(offer.inStock ? 'add' : 'sold_out')}
        </button>
      </div>
      {(minQuantity > 1 || maxQuantity !== null) && (
        <p className="mt-3 text-sm text-muted">
          {minQuantity > 1 && t('too_few', { count: minQuantity })}{' '}
          {maxQuantity !== null && t('at_most', { count: maxQuantity })}
        </p>
      )}
    </CartForm>
  )
}
