import { and, eq } from 'drizzle-orm'
import { enqueue } from '@/lib/jobs/enqueue'
import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { providersOf } from '@/lib/kernel/providers'
import { orderHooks, orderPaid } from '@/lib/modules/contracts'
import { toDecimal, toMinor } from '@/lib/money/amounts'
import { paymentTooLarge } from '../errors'
import { type Order, type OrderItem, orderPayments, orderProofs } from '../schema'
import { wholeSale } from './as-sale'
import { addToTimeline, eventPayload, requireStep, saveOrder, withOrder } from './change-order'
import { confirmOrder } from './confirm-order'
import { itemsOf, progressOf } from './order-lines'
import { abandonJob } from './pay-online'
import { formatsFor, mailShopper } from './tell-people'

/** Marks a locked order as paid in full, which issues its invoice. */
export async function settleOrder(ctx: StoreContext, order: Order, items: OrderItem[]): Promise<Order> {
  const paid = await saveOrder(ctx, order, {
    ...progressOf(items, true),
    paidTotal: order.total,
    paymentStatus: 'paid',
    paidAt: ctx.now(),
    expiresAt: null,
  })
  for (const hooks of providersOf(ctx, orderHooks)) await hooks.paid?.(ctx, wholeSale(paid, items))
  await orderPaid.publish(ctx, eventPayload(paid))
  return paid
}

/** Counts money towards a locked order that has at least that much open, and tells the shopper. */
export async function creditOrder(
  ctx: StoreContext,
  order: Order,
  amount: number,
  note?: string | null,
): Promise<void> {
  await addToTimeline(ctx, order.id, { kind: 'payment', amount, note })
  const [items, paidTotal] = [await itemsOf(ctx, order.id), order.paidTotal + amount]
  const credited =
    paidTotal === order.total
      ? await settleOrder(ctx, order, items)
      : await saveOrder(ctx, order, { paidTotal, paymentStatus: 'partially_paid', expiresAt: null })
  if (!order.isConfirmed && credited.paidAt) return confirmOrder(ctx, credited, items)
  const { money } = formatsFor(ctx, order)
  await mailShopper(ctx, order, `orders.mails.${credited.paidAt ? 'paid' : 'partly_paid'}`, {
    amount: money(amount),
    open: money(order.total - paidTotal),
  })
}

/** Records money that staff received: all that is open, unless an amount is given. It approves a waiting proof. */
export function recordPayment(
  ctx: StoreContext,
  id: number,
  payment: { amount?: number; reference?: string | null } = {},
) {
  return withOrder(ctx, id, async (ctx, order) => {
    requireStep(order, 'pay')
    const { currency } = order
    const open = order.total - order.paidTotal
    const amount = payment.amount === undefined ? open : toMinor(payment.amount, currency, 'amount')
    if (amount <= 0) throw invalidField('amount', 'too_small', { minimum: toDecimal(1, currency) })
    if (amount > open) throw paymentTooLarge({ open_amount: toDecimal(open, currency), currency })

    const { reference } = payment
    const method = order.isOnline ? 'manual' : order.paymentMethod
    await ctx.db
      .insert(orderPayments)
      .values({ orderId: id, method, amount, reference, createdAt: ctx.now() })
    await ctx.db
      .update(orderProofs)
      .set({ status: 'approved' })
      .where(and(eq(orderProofs.orderId, id), eq(orderProofs.status, 'pending')))
    await creditOrder(ctx, order, amount, reference)
    if (order.isOnline) await enqueue(ctx, abandonJob, { orderId: id })
  })
}
