'use client'

import { Check, ShoppingBag, X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type MouseEvent, useEffect, useEffectEvent, useId, useRef } from 'react'
import { ShopLink, useShop } from '@/components/storefront/shop-context'
import { HEADER_ICON, TEXT_LINK } from '@/components/storefront/shop-page'
import { CartContents, type CartSetting } from './cart-contents'
import { setCartOpen, useCart } from './use-cart'

/** The header's cart icon: a link to the cart page, which a script turns into a drawer. */
export function CartDrawer(setting: CartSetting) {
  const [t, { href }, noteId] = [useTranslations(), useShop(), useId()]
  const { cart, isOpen, isSaving, added, reload } = useCart()
  const dialog = useRef<HTMLDialogElement>(null)
  const count = cart?.items.reduce((total, item) => total + item.quantity, 0) ?? 0

  // Another tab may have changed the cart in the meantime.
  const load = useEffectEvent(() => void (document.hidden || reload()))
  useEffect(() => {
    const listener = () => load()
    listener()
    document.addEventListener('visibilitychange', listener)
    return () => document.removeEventListener('visibilitychange', listener)
  }, [])
  // A modal <dialog> traps the focus, closes on Escape and is announced, with no library.
  useEffect(() => (isOpen ? dialog.current?.showModal() : dialog.current?.close()), [isOpen])

  const open = (event: MouseEvent) => {
    if (!cart || event.metaKey || event.ctrlKey) return
    event.preventDefault()
    setCartOpen(true)
    void reload()
  }
  const closeIfLeaving = ({ target }: MouseEvent) => {
    if (target === dialog.current || (target as Element).closest('a:not([aria-disabled=true])'))
      setCartOpen(false)
  }

  return (
    <>
      <a
        href={href('/cart')}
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
        aria-describedby={isOpen ? noteId : undefined}
        onClose={() => setCartOpen(false)}
        onClick={closeIfLeaving}
        className="mr-0 ml-auto h-dvh max-h-none w-full max-w-md animate-from-right scroll-pb-56 overscroll-contain bg-canvas text-ink shadow-2xl backdrop:bg-black/45"
      >
        {isOpen && (
          <div className="flex min-h-full flex-col px-5 sm:px-7">
            <div className="flex items-center justify-between py-4">
              <h2 className="heading text-2xl">{t('cart.shop.title')}</h2>
              <button
                type="button"
                aria-label={t('common.close')}
                onClick={() => setCartOpen(false)}
                className={`${HEADER_ICON} -mr-3`}
              >
                <X />
              </button>
            </div>
            <div id={noteId} role="status">
              {added && (
                <p className="mb-4 flex gap-2 text-sm">
                  <Check className={`mt-0.5 size-4 text-success ${isSaving ? 'invisible' : ''}`} />
                  {t(isSaving ? 'cart.shop.adding' : 'cart.shop.added', { name: added })}
                </p>
              )}
            </div>
            <CartContents {...setting}>
              <ShopLink to="/cart" className={`${TEXT_LINK} mx-auto mt-1 py-3 text-sm`}>
                {t('cart.shop.view')}
              </ShopLink>
            </CartContents>
          </div>
        )}
      </dialog>
    </>
  )
}
