import { requirePermission } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { lockTrackedItems, restock } from '@/lib/modules/inventory'
import type { Order } from '../schema'
import { isUntouched } from '../states'
import { addToTimeline, requireStep, saveOrder, withOrder } from './change-order'
import { holdOrderNumbers } from './create-order'
import { endOrder } from './end-order'
import { asStock, itemsOf, withShopper } from './order-lines'
import { planAmount, planUnits } from './plan-refund'
import { issueRefund } from './refund-order'
import { mailShopper } from './tell-people'

export function completeOrder(ctx: StoreContext, id: number) {
  return withOrder(ctx, id, async (ctx, order) => {
    requireStep(order, 'complete')
    await saveOrder(ctx, order, { status: 'completed' })
    await addToTimeline(ctx, id, { kind: 'completed' })
  })
}

async function cancelAndRefund(ctx: StoreContext, order: Order, reason?: string | null): Promise<void> {
  const owed = order.paidTotal - order.refundedTotal
  if (owed > 0) requirePermission(ctx.actor, 'orders.refund')
  const cancelled = await endOrder(ctx, order, 'cancelled', reason)
  await mailShopper(ctx, order, 'orders.mails.cancelled', { reason: reason ?? '' })
  if (owed === 0) return
  const plan = await (order.paidAt ? planUnits(ctx, cancelled, {}) : planAmount(ctx, cancelled, owed))
  await issueRefund(ctx, cancelled, plan, { reason })
}

/** Gives back the stock, the voucher and whatever was paid. */
export function cancelOrder(ctx: StoreContext, id: number, reason?: string | null) {
  return withOrder(ctx, id, (ctx, order) => {
    requireStep(order, 'cancel')
    return cancelAndRefund(ctx, order, reason)
  })
}

/** Cancels an order that was sent but never paid in full, such as a parcel refused on delivery. */
export function takeOrderBack(
  ctx: StoreContext,
  id: number,
  options: { restock?: boolean; reason?: string | null },
) {
  return withOrder(ctx, id, async (ctx, order) => {
    requireStep(order, 'take_back')
    const items = await itemsOf(ctx, id)
    await lockTrackedItems(
      ctx,
      items.map((item) => item.variantId),
    )
    if (options.restock)
      await restock(ctx, asStock(items.map((item) => ({ item, quantity: withShopper(item) }))), order.number)
    await cancelAndRefund(ctx, order, options.reason)
  })
}

/**
 * Cancels an order if nobody has paid or sent anything: `expired` once its time is up, and `replaced` if it was to be
 * paid online and the shopper has begun anew. Answers whether it did.
 */
export function lapseOrder(ctx: StoreContext, id: number, why: 'expired' | 'replaced'): Promise<boolean> {
  return withOrder(ctx, id, async (ctx, order) => {
    const isDue =
      why === 'replaced' ? order.isOnline : order.expiresAt !== null && order.expiresAt <= ctx.now()
    if (!isDue || !isUntouched(order)) return false
    await endOrder(ctx, order, why)
    const hasHeardOfIt = order.isConfirmed || order.paymentStatus === 'failed'
    if (why === 'expired' && hasHeardOfIt) await mailShopper(ctx, order, 'orders.mails.expired')
    return true
  })
}

/** In the transaction that places its successor, whose stock is locked together with its own, in the usual order. */
export async function replaceOrder(ctx: StoreContext, id: number, newVariantIds: number[]): Promise<void> {
  await holdOrderNumbers(ctx)
  await withOrder(ctx, id, async (ctx) => {
    await lockTrackedItems(ctx, [...newVariantIds, ...(await itemsOf(ctx, id)).map((item) => item.variantId)])
    await lapseOrder(ctx, id, 'replaced')
  })
}
