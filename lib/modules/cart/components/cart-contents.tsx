'use client'

import { LoaderCircle, ShoppingBag } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { type ReactNode, useEffect, useRef } from 'react'
import { ShopLink } from '@/components/storefront/shop-context'
import { buttonClasses } from '@/components/ui/button'
import { EmptyState } from '@/components/ui/empty-state'
import { Money } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { CartLine } from './cart-line'
import type { CartItem, ShownCart } from './expected-cart'
import { adoptCart, useCart } from './use-cart'

export interface CartSetting {
  /** Where a cart is ordered, if a module on this platform does that. */
  checkoutPath?: string
  pricesIncludeTax: boolean
}

interface CartContentsProps extends CartSetting {
  /** From the cart page, which reads it on the server. */
  initial?: ShownCart
  /** Below the checkout button. */
  children: ReactNode
}

/** The body of both the drawer and the cart page, in one column or two as there is room. */
export function CartContents({ initial, checkoutPath, pricesIncludeTax, children }: CartContentsProps) {
  const [t, router] = [useTranslations('cart.shop'), useRouter()]
  const { cart, change, isSaving, isOpen, problem } = useCart(initial)
  const frame = useRef<HTMLDivElement>(null)
  useEffect(() => void (initial && adoptCart(initial)), [initial])

  const { items = [], currency = '', subtotal = 0, reduced_items = [] } = cart ?? {}
  const isOrderable =
    isSaving ||
    items.every((item) => item.quantity >= item.min_quantity && item.quantity <= item.available_quantity)
  const primary = buttonClasses({ variant: 'primary', size: 'wide' })

  async function setQuantity(item: CartItem, quantity: number) {
    // The button that has the focus is about to go.
    if (quantity === 0) frame.current?.focus()
    await change({ item: { ...item, quantity }, currency })
    // The page behind may show the cart too, as the checkout does.
    router.refresh()
  }

  return (
    <div ref={frame} tabIndex={-1} className="@container flex flex-1 flex-col outline-0">
      {problem && !(initial && isOpen) && (
        <Notice tone="danger" className="mb-4">
          {problem}
        </Notice>
      )}
      {reduced_items.length > 0 && (
        <Notice tone="warning" className="mb-4">
          {t('reduced', { names: reduced_items.join(', ') })}
        </Notice>
      )}
      {items.length === 0 ? (
        <div role="status" className="my-auto">
          <EmptyState
            icon={<ShoppingBag />}
            title={t('empty')}
            action={
              <ShopLink to="/products" className={primary}>
                {t('browse')}
              </ShopLink>
            }
          />
        </div>
      ) : (
        <div className="flex flex-1 flex-col @4xl:flex-row @4xl:items-start @4xl:gap-16">
          <ul className="min-w-0 flex-1 divide-y border-t">
            {items.map((item) => (
              <CartLine
                key={item.variant_id}
                {...{ item, currency, isSaving }}
                onQuantity={(quantity) => setQuantity(item, quantity)}
              />
            ))}
          </ul>
          <div className="sticky bottom-0 flex flex-col border-t bg-canvas pt-5 pb-3 @4xl:top-36 @4xl:bottom-auto @4xl:w-96 @4xl:rounded-card @4xl:border @4xl:bg-surface @4xl:p-8 @4xl:pb-5">
            <p role="status" className="flex justify-between gap-3 text-lg font-medium">
              {t('subtotal')} <Money amount={subtotal} currency={currency} />
            </p>
            <p className="mt-1 mb-4 text-sm text-muted">
              {t(
                isOrderable ? (pricesIncludeTax ? 'shipping_later' : 'vat_and_shipping_later') : 'fix_first',
              )}
            </p>
            {checkoutPath && isOrderable && (
              <ShopLink
                to={checkoutPath}
                aria-disabled={isSaving}
                onClick={(event) => isSaving && event.preventDefault()}
                className={`${primary} relative`}
              >
                {t('checkout')}
                {isSaving && <LoaderCircle className="absolute right-4 animate-spin" />}
              </ShopLink>
            )}
            {children}
          </div>
        </div>
      )}
    </div>
  )
}
