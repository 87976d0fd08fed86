import { eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { orderShipped } from '@/lib/modules/contracts'
import { fulfillStock } from '@/lib/modules/inventory'
import { sum } from '@/lib/money/amounts'
import { cannotShipThatMany } from '../errors'
import { orderItems, orderShipments } from '../schema'
import { itemsOf } from './list-orders'
import type { OrderItem } from './present-order'
import { eventPayload, takeStep } from './take-step'

interface Shipment {
  tracking_number?: string | null
  /** All that is still open, if left out. */
  items?: { order_item_id: number; quantity: number }[]
}

const openQuantity = (item: OrderItem) => item.quantity - item.shippedQuantity

function chooseLines(items: OrderItem[], asked: Shipment['items']) {
  const stranger = asked?.find((line) => !items.some((item) => item.id === line.order_item_id))
  if (stranger) throw cannotShipThatMany({ order_item_id: stranger.order_item_id, open_quantity: 0 })
  return items.flatMap((item) => {
    const open = openQuantity(item)
    const quantity = asked
      ? sum(asked.filter((line) => line.order_item_id === item.id).map((line) => line.quantity))
      : open
    if (quantity > open) throw cannotShipThatMany({ order_item_id: item.id, open_quantity: open })
    return quantity > 0 ? [{ item, variantId: item.variantId, quantity }] : []
  })
}

/** Sends some or all of an order, and takes those units out of stock. */
export function shipOrder(ctx: StoreContext, id: number, shipment: Shipment = {}) {
  return takeStep(ctx, id, 'ship', async (ctx, order) => {
    const items = await itemsOf(ctx, [id])
    const lines = chooseLines(items, shipment.items)
    await fulfillStock(ctx, order.number, lines)
    for (const { item, quantity } of lines) {
      await ctx.db
        .update(orderItems)
        .set({ shippedQuantity: item.shippedQuantity + quantity })
        .where(eq(orderItems.id, item.id))
    }
    await ctx.db.insert(orderShipments).values({
      orderId: id,
      trackingNumber: shipment.tracking_number,
      items: lines.map(({ item, quantity }) => ({ order_item_id: item.id, quantity })),
      createdAt: ctx.now(),
    })
    await orderShipped.publish(ctx, eventPayload(order))

    const isAll = sum(lines.map((line) => line.quantity)) === sum(items.map(openQuantity))
    return {
      changes: {
        fulfillmentStatus: isAll ? 'fulfilled' : 'partial',
        trackingNumber: shipment.tracking_number ?? order.trackingNumber,
      },
      entry: { kind: 'shipment', note: shipment.tracking_number },
    }
  })
}
