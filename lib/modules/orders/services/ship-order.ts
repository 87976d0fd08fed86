import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { translate } from '@/lib/i18n/translate'
import type { StoreContext } from '@/lib/kernel/context'
import { orderShipped } from '@/lib/modules/contracts'
import { fulfillStock } from '@/lib/modules/inventory'
import { cannotShipThatMany, nothingToShip } from '../errors'
import { orderItems, orderShipments } from '../schema'
import type { shipmentInput } from '../shapes'
import { addToTimeline, eventPayload, requireStep, saveOrder, withOrder } from './change-order'
import { asStock, asText, asUnits, chooseUnits, itemsOf, progressOf, toShip } from './order-lines'
import { mailShopper } from './tell-people'

/** Sends some or all of an order, and takes those units out of stock. */
export function shipOrder(ctx: StoreContext, id: number, shipment: z.output<typeof shipmentInput> = {}) {
  return withOrder(ctx, id, async (ctx, order) => {
    requireStep(order, 'ship')
    const chosen = chooseUnits(await itemsOf(ctx, id), shipment.items, toShip, cannotShipThatMany)
    if (chosen.length === 0) throw nothingToShip()
    await fulfillStock(ctx, order.number, asStock(chosen))
    for (const { item, quantity } of chosen)
      await ctx.db
        .update(orderItems)
        .set({ shippedQuantity: item.shippedQuantity + quantity })
        .where(eq(orderItems.id, item.id))

    const { tracking_number: trackingNumber, carrier, tracking_url: trackingUrl } = shipment
    await ctx.db.insert(orderShipments).values({
      orderId: id,
      trackingNumber,
      carrier,
      trackingUrl,
      items: asUnits(chosen),
      createdAt: ctx.now(),
    })
    await saveOrder(ctx, order, {
      ...progressOf(await itemsOf(ctx, id), false),
      trackingNumber: trackingNumber ?? order.trackingNumber,
      expiresAt: null,
    })
    const parcel = [carrier, trackingNumber].filter(Boolean).join(' ')
    await addToTimeline(ctx, id, { kind: 'shipment', note: parcel || null })
    await orderShipped.publish(ctx, eventPayload(order))

    const tracking = [
      parcel && `${translate(order.language, 'orders.shop.tracking_number')}: ${parcel}`,
      trackingUrl,
    ]
    const details = `${asText(chosen)}\n\n${tracking.filter(Boolean).join('\n')}`.trim()
    await mailShopper(ctx, order, `orders.mails.${order.isPickup ? 'collected' : 'shipped'}`, { details })
  })
}
