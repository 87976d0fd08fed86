import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { orderPaid } from '@/lib/modules/contracts'
import { toDecimal, toMinor } from '@/lib/money/amounts'
import { paymentTooLarge } from '../errors'
import { orderPayments } from '../schema'
import { eventPayload, takeStep } from './take-step'

/** Records money as received: all that is open, unless an amount is given. */
export function recordPayment(
  ctx: StoreContext,
  id: number,
  payment: { amount?: number; reference?: string | null } = {},
) {
  return takeStep(ctx, id, 'pay', async (ctx, order) => {
    const { currency } = order
    const open = order.total - order.paidTotal
    const amount = payment.amount === undefined ? open : toMinor(payment.amount, currency, 'amount')
    if (amount <= 0) throw invalidField('amount', 'too_small', { minimum: toDecimal(1, currency) })
    if (amount > open) throw paymentTooLarge({ open_amount: toDecimal(open, currency), currency })

    const { reference } = payment
    await ctx.db
      .insert(orderPayments)
      .values({ orderId: id, method: order.paymentMethod, amount, reference, createdAt: ctx.now() })
    const isSettled = amount === open
    if (isSettled) await orderPaid.publish(ctx, eventPayload(order))
    return {
      changes: {
        paidTotal: order.paidTotal + amount,
        paymentStatus: isSettled ? 'paid' : 'partially_paid',
        paidAt: isSettled ? ctx.now() : null,
      },
      entry: { kind: 'payment', amount, note: reference },
    }
  })
}
