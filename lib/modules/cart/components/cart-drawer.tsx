'use client'

import { ShoppingBag, X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type MouseEvent, useEffect, useRef } from 'react'
import { useShop } from '@/components/storefront/shop-context'
import { HEADER_ICON } from '@/components/storefront/shop-page'
import { CartContents } from './cart-contents'
import { useCart } from './use-cart'

/** The header's cart icon: a link to the cart page, which a script turns into a drawer. */
export function CartDrawer({ checkoutPath }: { checkoutPath?: string }) {
  const t = useTranslations()
  const { cart, isOpen, setOpen, reload } = useCart()
  const dialog = useRef<HTMLDialogElement>(null)
  const count = cart?.items.reduce((total, item) => total + item.quantity, 0) ?? 0

  // biome-ignore lint/correctness/useExhaustiveDependencies: once per page load
  useEffect(() => void reload(), [])
  // A modal <dialog> traps the focus, closes on Escape and is announced, with no library.
  useEffect(() => (isOpen ? dialog.current?.showModal() : dialog.current?.close()), [isOpen])

  const open = (event: MouseEvent) => {
    if (!cart) return
    event.preventDefault()
    setOpen(true)
    void reload()
  }
  const closeIfLeaving = ({ target }: MouseEvent) => {
    if (target === dialog.current || (target as Element).closest('a')) setOpen(false)
  }

  return (
    <>
      <a
        href={useShop().href('/cart')}
        onClick={open}
        aria-label={t('cart.shop.open', { count })}
        className={HEADER_ICON}
      >
        <ShoppingBag />
        {count > 0 && (
          <span className="absolute top-1 right-0.5 grid h-4.5 min-w-4.5 place-items-center rounded-full bg-accent px-1 text-[0.6875rem] font-semibold text-on-accent">
            {count}
          </span>
        )}
      </a>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the keyboard has Escape and the close button */}
      <dialog
        ref={dialog}
        aria-label={t('cart.shop.title')}
        onClose={() => setOpen(false)}
        onClick={closeIfLeaving}
        className="mr-0 ml-auto h-dvh max-h-none w-full max-w-md animate-from-right bg-canvas text-ink shadow-2xl backdrop:bg-black/45"
      >
        {isOpen && cart && (
          <div className="flex min-h-full flex-col px-5 sm:px-7">
            <div className="flex items-center justify-between py-4">
              <h2 className="heading text-2xl">{t('cart.shop.title')}</h2>
              <button
                type="button"
                aria-label={t('common.close')}
                onClick={() => setOpen(false)}
                className={`${HEADER_ICON} -mr-3`}
              >
                <X />
              </button>
            </div>
            <CartContents cart={cart} checkoutPath={checkoutPath} />
          </div>
        )}
      </dialog>
    </>
  )
}
