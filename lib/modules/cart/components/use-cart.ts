import { useSyncExternalStore } from 'react'
import { useShop } from '@/components/storefront/shop-context'
import type { CartView } from '../shapes'

// Public pages hold nothing personal, so the header and the drawer load the cart in the browser.

const INITIAL: { cart?: CartView; isOpen: boolean } = { isOpen: false }
const listeners = new Set<() => void>()
let state = INITIAL
let latestLoad = 0

function update(changes: Partial<typeof state>): void {
  state = { ...state, ...changes }
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export function useCart() {
  const { api } = useShop()
  return {
    ...useSyncExternalStore(
      subscribe,
      () => state,
      () => INITIAL,
    ),
    setOpen: (isOpen: boolean) => update({ isOpen }),
    async reload() {
      const load = ++latestLoad
      // If it fails, the icon stays a link to the cart page, which does not need this.
      const cart = await api<CartView>('/cart/current').catch(() => undefined)
      if (load === latestLoad) update({ cart })
      return cart
    },
  }
}
