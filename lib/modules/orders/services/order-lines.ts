import { asc, eq } from 'drizzle-orm'
import type { Context } from '@/lib/kernel/context'
import { sum } from '@/lib/money/amounts'
import { type OrderItem, orderItems } from '../schema'
import type { Units } from '../shapes'
import type { OrderState } from '../states'

export const itemsOf = ({ db }: Pick<Context, 'db'>, orderId: number) =>
  db.select().from(orderItems).where(eq(orderItems.orderId, orderId)).orderBy(asc(orderItems.id))

/** Units that have neither left the shop nor been refunded. A download never leaves it. */
export const unsent = (item: OrderItem) => item.quantity - item.shippedQuantity - item.droppedQuantity

export const toShip = (item: OrderItem) => (item.isDigital ? 0 : unsent(item))

export const withShopper = (item: OrderItem) => item.shippedQuantity - item.returnedQuantity

export const unrefunded = (item: OrderItem) => unsent(item) + withShopper(item)

export const nameOf = (item: OrderItem) => [item.title, item.variantTitle].filter(Boolean).join(', ')

export interface Chosen {
  item: OrderItem
  quantity: number
}

/** The units asked for, of which a line has at most `most`. With none named, all of them. */
export function chooseUnits(
  items: OrderItem[],
  asked: Units | undefined,
  most: (item: OrderItem) => number,
  tooMany: (details: { order_item_id: number; open_quantity: number }) => Error,
): Chosen[] {
  const stranger = asked?.find((line) => !items.some((item) => item.id === line.order_item_id))
  if (stranger) throw tooMany({ order_item_id: stranger.order_item_id, open_quantity: 0 })
  return items.flatMap((item) => {
    const quantity = asked
      ? sum(asked.filter((line) => line.order_item_id === item.id).map((line) => line.quantity))
      : most(item)
    if (quantity > most(item)) throw tooMany({ order_item_id: item.id, open_quantity: most(item) })
    return quantity > 0 ? [{ item, quantity }] : []
  })
}

export const asUnits = (chosen: Chosen[]): Units =>
  chosen.map(({ item, quantity }) => ({ order_item_id: item.id, quantity }))

export const asStock = (chosen: Chosen[]) =>
  chosen
    .filter(({ quantity }) => quantity > 0)
    .map(({ item, quantity }) => ({ variantId: item.variantId, quantity }))

export const asText = (chosen: Chosen[]) =>
  chosen.map(({ item, quantity }) => `${quantity} × ${nameOf(item)}`).join('\n')

/** What the lines say of an order's state. One that has only downloads left is complete once it is paid. */
export function progressOf(items: OrderItem[], isPaid: boolean): Partial<OrderState> {
  const [open, shipped] = [sum(items.map(toShip)), sum(items.map((item) => item.shippedQuantity))]
  if (shipped > 0) return { fulfillmentStatus: open > 0 ? 'partial' : 'fulfilled' }
  const hasOnlyDownloads = open === 0 && items.some((item) => unsent(item) > 0)
  return isPaid && hasOnlyDownloads ? { fulfillmentStatus: 'fulfilled', status: 'completed' } : {}
}
