'use client'

import { useTranslations } from 'next-intl'
import { use } from 'react'
import { SelectedVariant } from '@/components/storefront/selected-variant'
import { useShop } from '@/components/storefront/shop-context'
import { Input } from '@/components/ui/inputs'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { addToCart } from '../actions'
import { useCart } from './use-cart'

interface AddToCartProps {
  formId: string
  productId: number
  minQuantity: number
  maxQuantity: number | null
}

export function AddToCart({ formId, productId, minQuantity, maxQuantity }: AddToCartProps) {
  const t = useTranslations('cart.shop')
  const [{ inStock }, { reload, setOpen }, { href }] = [use(SelectedVariant), useCart(), useShop()]
  const showCart = async () => ((await reload()) ? setOpen(true) : window.location.assign(href('/cart')))
  return (
    <PlainForm
      id={formId}
      action={addToCart}
      hidden={{ session_id: 'current', product_id: productId }}
      onDone={showCart}
    >
      <div className="grid grid-cols-[5.5rem_1fr] gap-3">
        <Input
          type="number"
          name="quantity"
          aria-label={t('quantity')}
          required
          defaultValue={minQuantity}
          min={minQuantity}
          max={maxQuantity ?? undefined}
          className="text-center"
        />
        <SubmitButton disabled={!inStock}>{t('add')}</SubmitButton>
      </div>
      <PlainError className="mt-3" />
    </PlainForm>
  )
}
