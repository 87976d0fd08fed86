import { Minus, Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useEffect, useRef } from 'react'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { Money, useFormats } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { Thumbnail } from '@/components/ui/thumbnail'
import { removeCartItem, updateCartItem } from '../actions'
import { CartForm } from './cart-form'
import type { CartItem } from './expected-cart'
import { STEPPER } from './stepper'

interface CartLineProps {
  item: CartItem
  currency: string
  /** While it is, the quantity is only a wish, and not yet a reason for a warning. */
  isSaving: boolean
  /** 0 removes the line. */
  onQuantity(quantity: number): void
}

export function CartLine({ item, currency, isSaving, onQuantity }: CartLineProps) {
  const [t, formats] = [useTranslations('cart.shop'), useFormats()]
  const { quantity, available_quantity: available, min_quantity: least, product_id, variant_id } = item
  const name = item.variant_name ? `${item.product_name}, ${item.variant_name}` : item.product_name
  const line = { product_id, variant_id }
  const field = useRef<HTMLInputElement>(null)
  useEffect(() => {
    if (field.current) field.current.value = String(quantity)
  }, [quantity])

  // A button at its limit is not disabled, which would drop the keyboard's focus.
  const step = (to: number, label: string, icon: ReactNode) => {
    const isPossible = to >= least && to <= available
    return (
      <CartForm
        action={updateCartItem}
        onSend={() => isPossible && onQuantity(to)}
        line={line}
        className="contents"
      >
        <input type="hidden" name="quantity" value={isPossible ? to : quantity} />
        <button
          type="submit"
          aria-label={label}
          aria-disabled={!isPossible}
          className={`${STEPPER.button} min-h-10`}
        >
          {icon}
        </button>
      </CartForm>
    )
  }
  const takeTyped = () => {
    if (!field.current) return
    const typed = field.current.valueAsNumber
    field.current.value = String(quantity)
    if (Number.isInteger(typed) && typed >= 0 && typed !== quantity) onQuantity(Math.min(typed, 9999))
  }

  return (
    <li className="flex gap-4 py-5 @xl:gap-6 @xl:py-7">
      <Thumbnail src={item.image_url} className="h-25 w-20 @xl:h-35 @xl:w-28" />
      <div className="flex min-w-0 flex-1 flex-col gap-1 text-sm">
        <div className="flex justify-between gap-3 text-base leading-snug">
          <span className="min-w-0 font-medium">
            {item.slug ? (
              <ShopLink
                to={`/products/${item.slug}${item.variant_name ? `?variant=${variant_id}` : ''}`}
                className="underline-offset-4 hover:underline"
              >
                {item.product_name}
              </ShopLink>
            ) : (
              item.product_name
            )}
          </span>
          <Money amount={item.line_total} currency={currency} />
        </div>
        <p className="text-muted">
          {item.variant_name && `${item.variant_name} · `}
          <Money amount={item.price} currency={currency} />
        </p>
        <div className="mt-auto flex flex-wrap items-start justify-between gap-x-3 pt-2">
          <div className={`${STEPPER.frame} flex-wrap`}>
            {step(Math.min(quantity - 1, available), t('fewer', { name }), <Minus />)}
            <CartForm action={updateCartItem} onSend={takeTyped} line={line} className="contents">
              <input
                ref={field}
                type="number"
                name="quantity"
                aria-label={t('quantity_of', { name })}
                required
                min={0}
                defaultValue={quantity}
                onBlur={takeTyped}
                className={`${STEPPER.field} min-h-10`}
              />
            </CartForm>
            {step(Math.max(quantity + 1, least), t('more', { name }), <Plus />)}
          </div>
          <CartForm action={removeCartItem} onSend={() => onQuantity(0)} line={line}>
            <button type="submit" className={`${TEXT_LINK} min-h-10 text-muted`}>
              {t('remove')}
              <span className="sr-only"> {name}</span>
            </button>
          </CartForm>
        </div>
        {quantity > available && !isSaving && (
          <Notice tone="warning">{t('not_enough', { count: available })}</Notice>
        )}
        {quantity < least && !isSaving && <Notice tone="warning">{t('too_few', { count: least })}</Notice>}
        {item.price !== item.current_price && (
          <Notice tone="warning">
            {t('price_now', { price: formats.money(item.current_price, currency) })}
          </Notice>
        )}
      </div>
    </li>
  )
}
