import { sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { calendarDate } from '@/lib/i18n/formats'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { type Address, orderPlaced, type PaymentGateway } from '@/lib/modules/contracts'
import { reserveStock } from '@/lib/modules/inventory'
import type { PricedOrder } from '@/lib/money/price-order'
import { type Order, type OrderItem, orderCounters, orderItems, orders } from '../schema'
import type { OrderView } from '../shapes'
import { addToTimeline, eventPayload } from './change-order'
import { confirmOrder } from './confirm-order'
import { presentOrder } from './present-order'
import { settleOrder } from './record-payment'

export type NewOrderLine = Pick<
  OrderItem,
  | 'productId'
  | 'variantId'
  | 'sku'
  | 'title'
  | 'variantTitle'
  | 'imageUrl'
  | 'isDigital'
  | 'quantity'
  | 'regularPrice'
  | 'unitPrice'
  | 'taxRate'
>

interface NewOrder {
  priced: PricedOrder<NewOrderLine>
  terms: Pick<
    Order,
    | 'pricesIncludeTax'
    | 'voucherCode'
    | 'taxTreatment'
    | 'taxCountry'
    | 'vatNumber'
    | 'vatConsultation'
    | 'vatProblem'
  >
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

/** Takes the lock that `createOrder` takes first, for a caller that must lock stock before it. */
export async function holdOrderNumbers(ctx: StoreContext): Promise<void> {
  await ctx.db
    .select({ id: orderCounters.id })
    .from(orderCounters)
    .orderBy(orderCounters.year)
    .for('no key update')
}

/** Writes the order and reserves its stock, both or neither. */
export function createOrder(
  ctx: StoreContext,
  { priced, terms, buyer, shipping, gateway, ...details }: NewOrder,
): Promise<OrderView> {
  return transaction(ctx, async (ctx) => {
    const { lines, shipping: shippingAmounts, ...totals } = priced
    const number = await nextOrderNumber(ctx)
    await reserveStock(ctx, number, lines)

    const { instructions, minutesToPay } = await gateway.terms(ctx, { number })
    const isOnline = gateway.online !== undefined && totals.total > 0
    const values = {
      ...buyer,
      ...details,
      ...totals,
      ...terms,
      number,
      language: ctx.language,
      currency: ctx.store.currency,
      shippingTax: shippingAmounts.tax,
      shippingTaxRate: shipping?.taxRate ?? 0,
      shippingMethodName: shipping?.name,
      isPickup: shipping?.isPickup ?? false,
      paymentMethod: gateway.code,
      isOnline,
      isConfirmed: !isOnline,
      paymentInstructions: instructions,
      expiresAt: minutesToPay ? new Date(ctx.now().getTime() + minutesToPay * 60_000) : null,
      createdAt: ctx.now(),
    }
    const placed = one(await ctx.db.insert(orders).values(values).returning())
    const items = await ctx.db
      .insert(orderItems)
      .values(lines.map((line) => ({ ...line, orderId: placed.id })))
      .returning()
    await addToTimeline(ctx, placed.id, { kind: 'placed' })
    await orderPlaced.publish(ctx, eventPayload(placed))
    const order = placed.total === 0 ? await settleOrder(ctx, placed, items) : placed
    // Someone who turns back on the provider's page has ordered nothing, so that confirmation waits for the payment.
    if (!order.isOnline) await confirmOrder(ctx, order, items)
    return presentOrder(ctx, order, items)
  })
}
