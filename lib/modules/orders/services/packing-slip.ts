import { and, eq } from 'drizzle-orm'
import { letterPdf } from '@/lib/documents/letter'
import { translate } from '@/lib/i18n/translate'
import type { StoreContext } from '@/lib/kernel/context'
import { addressLines } from '@/lib/modules/contracts'
import { storefrontUrl } from '@/lib/routing/links'
import { recordNotFound } from '../errors'
import { type OrderItem, orderShipments } from '../schema'
import { findOrder } from './change-order'
import { itemsOf, nameOf, toShip } from './order-lines'
import { formatsFor } from './tell-people'

/** In the shopper's language, with no prices: of one shipment, else of what is still to ship, else of all that was. */
export async function packingSlip(ctx: StoreContext, id: number, shipmentId?: number) {
  const [order, items] = [await findOrder(ctx, id), await itemsOf(ctx, id)]
  const [shipment] = shipmentId
    ? await ctx.db
        .select()
        .from(orderShipments)
        .where(and(eq(orderShipments.orderId, id), eq(orderShipments.id, shipmentId)))
    : []
  if (shipmentId && !shipment) throw recordNotFound()
  const packed = (item: OrderItem) => {
    if (shipment) return shipment.items.find((line) => line.order_item_id === item.id)?.quantity ?? 0
    return items.some(toShip) ? toShip(item) : item.shippedQuantity
  }
  const { language } = order
  const t = (key: string) => translate(language, `orders.${key}`)
  const facts: [string, string | null | undefined][] = [
    [t('order'), order.number],
    [t('date'), formatsFor(ctx, order).date(order.createdAt)],
    [t('shop.shipping'), order.shippingMethodName],
    [t('shop.tracking_number'), shipment?.trackingNumber],
  ]
  return letterPdf({
    language,
    date: ctx.now(),
    title: t('slip.title'),
    number: order.number,
    brand: ctx.store.name,
    parties: [{ label: t('shop.address'), lines: addressLines(order.shippingAddress, language) }],
    facts: facts.flatMap(([label, value]) => (value ? [[label, value] as [string, string]] : [])),
    columns: [
      { header: t('items') },
      { header: t('slip.ordered'), width: 80 },
      { header: t('slip.packed'), width: 90 },
    ],
    rows: items
      .filter(packed)
      .map((item) => ({ cells: [nameOf(item), `${item.quantity}`, `${packed(item)}`], detail: item.sku })),
    totals: [],
    notes: [...(order.notes ? [`${t('shop.notes')}: ${order.notes}`] : []), t('shop.thank_you')],
    footer: [ctx.store.name, storefrontUrl(ctx.origin, ctx.store), ctx.store.contactEmail]
      .filter(Boolean)
      .join('\n'),
  })
}
