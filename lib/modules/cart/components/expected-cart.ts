import type { CartView } from '../shapes'

export type CartItem = CartView['items'][number]

export type ShownCart = Pick<CartView, 'items' | 'currency' | 'subtotal' | 'reduced_items'>

/** A line as it is meant to be; a quantity of 0 removes it. With `adds`, its quantity joins what is there. */
export interface CartChange {
  item: CartItem
  currency: string
  adds?: boolean
}

/** The cart as the server should have it after a change. It is only shown until the server's own figures arrive. */
export function expectedCart(cart: ShownCart | undefined, { item, currency, adds }: CartChange): ShownCart {
  const before = cart?.items ?? []
  const isSame = ({ variant_id }: CartItem) => variant_id === item.variant_id
  const changed = before.some(isSame)
    ? before.map((line) =>
        isSame(line) ? { ...line, quantity: item.quantity + (adds ? line.quantity : 0) } : line,
      )
    : [...before, item]
  const items = changed
    .filter(({ quantity }) => quantity > 0)
    .map((line) => ({ ...line, line_total: line.price * line.quantity }))
  const subtotal = items.reduce((total, line) => total + line.line_total, 0)
  return { items, currency, subtotal, reduced_items: [] }
}
