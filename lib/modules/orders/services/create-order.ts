import { sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { calendarDate } from '@/lib/i18n/formats'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { type Address, orderPaid, orderPlaced, type PaymentGateway } from '@/lib/modules/contracts'
import { reserveStock } from '@/lib/modules/inventory'
import type { PricedOrder } from '@/lib/money/price-order'
import { orderCounters, orderItems, orders } from '../schema'
import type { OrderView } from '../shapes'
import { openStatus } from '../states'
import { type OrderItem, presentOrder } from './present-order'
import { addToTimeline, eventPayload } from './take-step'

export type NewOrderLine = Omit<
  OrderItem,
  'storeId' | 'id' | 'orderId' | 'shippedQuantity' | 'discount' | 'net' | 'tax' | 'gross'
>

interface NewOrder {
  priced: PricedOrder<NewOrderLine>
  buyer: { customerId: number | null; email: string; customerName: string }
  shippingAddress: Address
  billingAddress: Address
  /** Left out when nothing is shipped. */
  shipping?: { name: string; isPickup: boolean; taxRate: number }
  gateway: PaymentGateway
  notes?: string | null
}

/** `ORD-2026-001`, counted per store and per year of the store's own calendar. */
async function nextOrderNumber(ctx: StoreContext): Promise<string> {
  const year = Number(calendarDate(ctx.now(), ctx.store.timeZone).slice(0, 4))
  const { lastNumber } = one(
    await ctx.db
      .insert(orderCounters)
      .values({ year, lastNumber: 1 })
      .onConflictDoUpdate({
        target: [orderCounters.storeId, orderCounters.year],
        set: { lastNumber: sql`${orderCounters.lastNumber} + 1` },
      })
      .returning(),
  )
  return `ORD-${year}-${String(lastNumber).padStart(3, '0')}`
}

/** Writes the order and reserves its stock, both or neither. */
export function createOrder(
  ctx: StoreContext,
  { priced, buyer, shipping, gateway, ...details }: NewOrder,
): Promise<OrderView> {
  return transaction(ctx, async (ctx) => {
    const { lines, shipping: shippingAmounts, ...totals } = priced
    const number = await nextOrderNumber(ctx)
    await reserveStock(ctx, number, lines)

    const isFree = totals.total === 0
    const state = { paymentStatus: isFree ? 'paid' : 'pending', fulfillmentStatus: 'unfulfilled' } as const
    const values = {
      ...buyer,
      ...details,
      ...totals,
      ...state,
      number,
      status: openStatus(state),
      language: ctx.language,
      currency: ctx.store.currency,
      pricesIncludeTax: ctx.store.pricesIncludeTax,
      shippingTax: shippingAmounts.tax,
      shippingTaxRate: shipping?.taxRate ?? 0,
      shippingMethodName: shipping?.name,
      isPickup: shipping?.isPickup ?? false,
      paymentMethod: gateway.code,
      paymentInstructions: await gateway.instructions(ctx, { number }),
      paidAt: isFree ? ctx.now() : null,
      createdAt: ctx.now(),
    }
    const order = one(await ctx.db.insert(orders).values(values).returning())
    const items = await ctx.db
      .insert(orderItems)
      .values(lines.map((line) => ({ ...line, orderId: order.id })))
      .returning()
    await addToTimeline(ctx, order.id, { kind: 'placed' })
    await orderPlaced.publish(ctx, eventPayload(order))
    if (isFree) await orderPaid.publish(ctx, eventPayload(order))
    return presentOrder(ctx, order, items)
  })
}
