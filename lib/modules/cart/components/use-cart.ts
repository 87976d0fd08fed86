import { useTranslations } from 'next-intl'
import { useSyncExternalStore } from 'react'
import { failureText } from '@/components/call-api'
import { useShop } from '@/components/storefront/shop-context'
import { type CartChange, expectedCart, type ShownCart } from './expected-cart'

// Public pages hold nothing personal, so the header and the drawer load the cart in the browser.

interface State {
  /** What the server last said, and the changes that it has not answered yet. */
  saved?: ShownCart
  unsaved: CartChange[]
  isOpen: boolean
  /** The name of what has just been added, or why the last change was refused. */
  added?: string
  problem?: string
}

const INITIAL: State = { unsaved: [], isOpen: false }
const listeners = new Set<() => void>()
let state = INITIAL
let queue: Promise<unknown> = Promise.resolve()

function update(changes: Partial<State>): void {
  state = { ...state, ...changes }
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

/** One request at a time, so that quick clicks arrive in order, and all in the cart that the first one started. */
function inTurn(work: () => Promise<void>): Promise<void> {
  const done = queue.then(work)
  queue = done
  return done
}

/** For the cart page, which has just read it. */
export const adoptCart = (saved: ShownCart) => state.unsaved.length === 0 && update({ saved })

export const setCartOpen = (isOpen: boolean) => update({ isOpen, added: undefined, problem: undefined })

export function useCart(initial?: ShownCart) {
  const [{ api }, t] = [useShop(), useTranslations('common')]
  const {
    saved = initial,
    unsaved,
    ...rest
  } = useSyncExternalStore(
    subscribe,
    () => state,
    () => INITIAL,
  )
  const load = () => api<ShownCart>('/cart/current').catch(() => undefined)

  function send({ item: { product_id, variant_id, quantity }, adds }: CartChange) {
    if (adds) return api('/cart/current/items', { product_id, variant_id, quantity })
    const line = `/cart/current/items/${product_id}?variant_id=${variant_id}`
    return quantity > 0
      ? api(line, { quantity }, { method: 'PUT' })
      : api(line, undefined, { method: 'DELETE' })
  }

  return {
    ...rest,
    cart: unsaved.reduce<ShownCart | undefined>(expectedCart, saved),
    isSaving: unsaved.length > 0,
    // If it has never loaded, the header's icon stays a link to the cart page, which does not need this.
    reload: () => inTurn(async () => update({ saved: (await load()) ?? state.saved })),
    /** Shows the change at once, and takes it back if the server refuses it. */
    change(change: CartChange) {
      const added = change.adds ? change.item.product_name : undefined
      update({
        unsaved: [...state.unsaved, change],
        added,
        problem: undefined,
        isOpen: state.isOpen || Boolean(change.adds),
      })
      return inTurn(async () => {
        const problem = await send(change).then(
          () => undefined,
          (error) => failureText(error, t('offline')),
        )
        const saved = (await load()) ?? (problem ? state.saved : expectedCart(state.saved, change))
        update({ saved, unsaved: state.unsaved.slice(1), ...(problem && { problem, added: undefined }) })
      })
    },
  }
}
