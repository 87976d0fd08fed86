'use client'

import { Minus, Plus, ShoppingBag } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { buttonClasses } from '@/components/ui/button'
import { EmptyState } from '@/components/ui/empty-state'
import { Money, useFormats } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainForm } from '@/components/ui/plain-form'
import { Thumbnail } from '@/components/ui/thumbnail'
import { removeCartItem, updateCartItem } from '../actions'
import type { CartView } from '../shapes'
import { useCart } from './use-cart'

const STEP = 'grid size-10 place-items-center disabled:opacity-30 [&_svg]:size-3.5'

function Line({ item, currency }: { item: CartView['items'][number]; currency: string }) {
  const [t, formats, router, { reload }] = [
    useTranslations('cart.shop'),
    useFormats(),
    useRouter(),
    useCart(),
  ]
  const { quantity, available_quantity: available, product_name: name } = item
  const hidden = { session_id: 'current', product_id: item.product_id, variant_id: item.variant_id }
  const fewer = Math.min(quantity - 1, available)
  const more = Math.max(quantity + 1, item.min_quantity)
  const onDone = () => {
    void reload()
    router.refresh()
  }
  return (
    <li className="flex gap-4 py-5">
      <Thumbnail src={item.image_url} className="h-28 w-22" />
      <div className="flex min-w-0 flex-1 flex-col gap-1 text-sm">
        <div className="flex justify-between gap-3 text-base">
          <span className="min-w-0 font-medium">
            {item.slug ? <ShopLink to={`/products/${item.slug}`}>{name}</ShopLink> : name}
          </span>
          <Money amount={item.line_total} currency={currency} />
        </div>
        <p className="text-muted">
          {item.variant_name && `${item.variant_name} · `}
          <Money amount={item.price} currency={currency} />
        </p>
        <div className="mt-auto flex items-start justify-between gap-3 pt-2">
          <PlainForm action={updateCartItem} {...{ hidden, onDone }}>
            <div className="flex w-fit items-center rounded-control border border-line-strong">
              <button
                type="submit"
                name="quantity"
                value={fewer}
                disabled={fewer < item.min_quantity}
                aria-label={t('fewer', { name })}
                className={STEP}
              >
                <Minus />
              </button>
              <output aria-label={t('quantity')} className="min-w-6 text-center tabular-nums">
                {quantity}
              </output>
              <button
                type="submit"
                name="quantity"
                value={more}
                disabled={more > available}
                aria-label={t('more', { name })}
                className={STEP}
              >
                <Plus />
              </button>
            </div>
            <PlainError className="mt-2" />
          </PlainForm>
          <PlainForm action={removeCartItem} {...{ hidden, onDone }}>
            <button type="submit" className={`${TEXT_LINK} min-h-10 text-muted`}>
              {t('remove')}
              <span className="sr-only"> {name}</span>
            </button>
            <PlainError />
          </PlainForm>
        </div>
        {quantity > available && <Notice tone="warning">{t('not_enough', { count: available })}</Notice>}
        {quantity < item.min_quantity && (
          <Notice tone="warning">{t('too_few', { count: item.min_quantity })}</Notice>
        )}
        {item.price !== item.current_price && (
          <Notice tone="warning">
            {t('price_now', { price: formats.money(item.current_price, currency) })}
          </Notice>
        )}
      </div>
    </li>
  )
}

export interface CartContentsProps {
  cart: CartView
  /** Where a cart is ordered, if a module on this platform does that. */
  checkoutPath?: string
}

/** The body of both the drawer and the cart page. */
export function CartContents({ cart, checkoutPath }: CartContentsProps) {
  const t = useTranslations('cart.shop')
  const primary = buttonClasses({ variant: 'primary', size: 'wide' })
  if (cart.items.length === 0) {
    const browse = (
      <ShopLink to="/products" className={primary}>
        {t('browse')}
      </ShopLink>
    )
    return <EmptyState icon={<ShoppingBag />} title={t('empty')} action={browse} />
  }
  const isOrderable = cart.items.every(
    (item) => item.quantity >= item.min_quantity && item.quantity <= item.available_quantity,
  )
  return (
    <>
      {cart.reduced_items.length > 0 && (
        <Notice tone="warning" className="mb-4">
          {t('reduced', { names: cart.reduced_items.join(', ') })}
        </Notice>
      )}
      <ul className="flex-1 divide-y border-t">
        {cart.items.map((item) => (
          <Line key={item.variant_id} item={item} currency={cart.currency} />
        ))}
      </ul>
      <div className="sticky bottom-0 flex flex-col border-t bg-canvas py-5">
        <p className="flex justify-between text-lg font-medium">
          {t('subtotal')}
          <Money amount={cart.subtotal} currency={cart.currency} />
        </p>
        <p className="mt-1 mb-4 text-sm text-muted">{t(isOrderable ? 'shipping_later' : 'fix_first')}</p>
        {checkoutPath && isOrderable && (
          <ShopLink to={checkoutPath} className={primary}>
            {t('checkout')}
          </ShopLink>
        )}
      </div>
    </>
  )
}
