import { and, asc, eq, sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import type { PaymentLedger } from '@/lib/modules/contracts'
import { refundTransfers } from '../schema'
import { addToTimeline, withOrder } from './change-order'
import { planAmount } from './plan-refund'
import { issueRefund } from './refund-order'
import { type MadeTransfer, noteTransfer, refundablePayments } from './send-money-back'

/** Counts it against what that payment is owed already: failed refunds, and late money not sent yet. Answers the rest. */
async function settleWhatIsOwed(
  ctx: StoreContext,
  paymentId: number,
  amount: number,
  { status, reference }: MadeTransfer,
) {
  const isOwed = sql`(status = 'failed' or (status = 'pending' and refund_id is null and reference is null))`
  const owed = await ctx.db
    .select()
    .from(refundTransfers)
    .where(and(eq(refundTransfers.paymentId, paymentId), isOwed))
    .orderBy(asc(refundTransfers.id))
  let left = amount
  for (const { id, ...transfer } of owed) {
    const share = Math.min(left, transfer.amount)
    if (share === 0) break
    left -= share
    if (share < transfer.amount)
      await ctx.db.insert(refundTransfers).values({ ...transfer, amount: transfer.amount - share })
    await ctx.db
      .update(refundTransfers)
      .set({ amount: share, status, reference, isExternal: true, key: crypto.randomUUID() })
      .where(eq(refundTransfers.id, id))
    await addToTimeline(ctx, transfer.orderId, { kind: 'refund_settled', amount: share })
  }
  return left
}

/** Follows a refund at the provider. One that the merchant made there gets its credit note like any other. */
export const noteProviderRefund: PaymentLedger['refunded'] = (ctx, orderId, { key, amount, ...made }) =>
  withOrder(ctx, orderId, async (ctx, order) => {
    const known = await ctx.db
      .select()
      .from(refundTransfers)
      .where(and(eq(refundTransfers.orderId, orderId), eq(refundTransfers.reference, made.reference)))
    const keys = new Set([...known.map((transfer) => transfer.key), ...(key ? [key] : [])])
    for (const own of keys) await noteTransfer(ctx, orderId, own, made)
    const [payment] = await refundablePayments(ctx, orderId, made.payment)
    if (keys.size > 0 || !payment || made.status === 'failed') return
    const more = Math.min(await settleWhatIsOwed(ctx, payment.id, amount, made), payment.left)
    if (more > 0) await issueRefund(ctx, order, await planAmount(ctx, order, more), { made })
  })
