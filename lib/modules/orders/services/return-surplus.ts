import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { toDecimal, toMinor } from '@/lib/money/amounts'
import { type Order, orderPayments } from '../schema'
import { addToTimeline, requireStep, withOrder } from './change-order'
import { allocateToPayments } from './send-money-back'
import { alertStaff, formatsFor, mailShopper } from './tell-people'

/** Sends back what the latest payment of a locked order brought beyond what was owed, and tells both sides. */
export async function returnSurplus(ctx: StoreContext, order: Order, amount: number, note?: string | null) {
  await allocateToPayments(ctx, { orderId: order.id, refundId: null, amount })
  await addToTimeline(ctx, order.id, { kind: 'surplus', amount, note })
  await alertStaff(ctx, order, 'surplus')
  await mailShopper(ctx, order, 'orders.mails.surplus', { amount: formatsFor(ctx, order).money(amount) })
}

/** Records a transfer that reached staff after the order was cancelled. They pay it back themselves. */
export function returnLatePayment(
  ctx: StoreContext,
  id: number,
  payment: { amount: number; reference?: string | null },
) {
  return withOrder(ctx, id, async (ctx, order) => {
    requireStep(order, 'return_late')
    const [amount, { reference }] = [toMinor(payment.amount, order.currency, 'amount'), payment]
    if (amount === 0) throw invalidField('amount', 'too_small', { minimum: toDecimal(1, order.currency) })
    await ctx.db
      .insert(orderPayments)
      .values({ orderId: id, method: 'manual', amount, reference, createdAt: ctx.now() })
    await returnSurplus(ctx, order, amount, reference)
  })
}
