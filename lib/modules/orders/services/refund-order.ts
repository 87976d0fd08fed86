import { eq } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { allProvidersOf } from '@/lib/kernel/providers'
import { orderHooks, orderRefunded } from '@/lib/modules/contracts'
import { lockTrackedItems, releaseStock, restock } from '@/lib/modules/inventory'
import { type Order, orderItems, orderRefunds } from '../schema'
import type { RefundInput } from '../shapes'
import { refundedSale } from './as-sale'
import { addToTimeline, eventPayload, requireStep, saveOrder, withOrder } from './change-order'
import { endOrder } from './end-order'
import { asStock, itemsOf, progressOf, unsent, withShopper } from './order-lines'
import { planRefund, type RefundPlan } from './plan-refund'
import { closeReturn, deductFromReturns } from './returns'
import { allocateToPayments, type MadeTransfer } from './send-money-back'
import { formatsFor, mailShopper } from './tell-people'

type Options = Pick<RefundInput, 'restock' | 'return_id' | 'reason'> & { made?: MadeTransfer }

/** Units that were never sent go back on sale in any case. Once all the money is back, so do all of those. */
async function takeUnitsBack(
  ctx: StoreContext,
  order: Order,
  plan: RefundPlan,
  options: Options,
  isAll: boolean,
) {
  const changes = plan.items.flatMap((item) => {
    const quantity = plan.chosen.find((line) => line.item === item)?.quantity ?? 0
    const returned = options.return_id
      ? Math.min(quantity, withShopper(item))
      : Math.max(quantity - unsent(item), 0)
    const dropped = isAll ? unsent(item) : quantity - returned
    return returned + dropped > 0 ? { item, returned, dropped } : []
  })
  if (changes.length === 0) return
  // All at once and in order, as the next two steps would otherwise each take some.
  await lockTrackedItems(
    ctx,
    plan.items.map((item) => item.variantId),
  )
  await releaseStock(
    ctx,
    order.number,
    asStock(changes.map(({ item, dropped }) => ({ item, quantity: dropped }))),
  )
  if (options.restock)
    await restock(
      ctx,
      asStock(changes.map(({ item, returned }) => ({ item, quantity: returned }))),
      order.number,
    )
  for (const { item, returned, dropped } of changes) {
    await ctx.db
      .update(orderItems)
      .set({
        returnedQuantity: item.returnedQuantity + returned,
        droppedQuantity: item.droppedQuantity + dropped,
      })
      .where(eq(orderItems.id, item.id))
  }
}

/** Carries a plan out on a locked order: stock, money, credit note and mail. Answers the refund's id. */
export async function issueRefund(
  ctx: StoreContext,
  order: Order,
  plan: RefundPlan,
  options: Options,
): Promise<number> {
  const [orderId, { amount, lines }, reason] = [order.id, plan, options.reason ?? null]
  const refundedTotal = order.refundedTotal + amount
  const isAll = amount > 0 && refundedTotal === order.paidTotal
  await takeUnitsBack(ctx, order, plan, options, isAll)
  const { id } = one(
    await ctx.db
      .insert(orderRefunds)
      .values({ orderId, amount, lines, reason, createdAt: ctx.now() })
      .returning(),
  )
  await allocateToPayments(ctx, { orderId, refundId: id, amount }, options.made)
  await addToTimeline(ctx, orderId, { kind: 'refund', amount, note: reason })

  const items = await itemsOf(ctx, orderId)
  const isOpen = order.status !== 'cancelled' && order.status !== 'completed'
  const refunded = await saveOrder(ctx, order, {
    ...(isOpen && progressOf(items, true)),
    ...(amount > 0 && { refundedTotal, paymentStatus: isAll ? 'refunded' : 'partially_refunded' }),
  })
  if (isOpen && items.every((item) => item.droppedQuantity === item.quantity)) {
    await endOrder(ctx, refunded, 'cancelled')
    await mailShopper(ctx, order, 'orders.mails.cancelled', { reason: '' })
  }
  if (amount === 0) return id

  for (const hooks of allProvidersOf(ctx, orderHooks))
    await hooks.refunded?.(ctx, refundedSale(order, items, lines), { id, reason })
  await orderRefunded.publish(ctx, { ...eventPayload(order), refundedTotal })
  await mailShopper(ctx, order, 'orders.mails.refunded', { amount: formatsFor(ctx, order).money(amount) })
  return id
}

/** Refunds units, or an amount, and never more than was paid. Answers the refund's id. */
export function refundOrder(ctx: StoreContext, id: number, input: RefundInput): Promise<number> {
  return withOrder(ctx, id, async (ctx, order) => {
    // Goods may still come back after all the money has.
    if (!input.return_id || order.paymentStatus !== 'refunded') requireStep(order, 'refund')
    const awaited = input.return_id ? await closeReturn(ctx, id, input.return_id, 'accepted') : undefined
    const plan = await planRefund(ctx, order, input, awaited)
    if (!awaited) await deductFromReturns(ctx, id, plan.chosen)
    return issueRefund(ctx, order, plan, input)
  })
}
