import { eq } from 'drizzle-orm'
import type Stripe from 'stripe'
import { one } from '@/db/queries'
import type { OnlinePayments, TransferState } from '@/lib/modules/contracts'
import { stripeSessions } from '../schema'
import { callStripe, stripeUnits } from './client'

export const transferState = ({ id, status }: Stripe.Refund): Required<TransferState> => ({
  reference: id,
  status:
    status === 'succeeded' ? status : status === 'failed' || status === 'canceled' ? 'failed' : 'pending',
})

/** It looks before it creates, as Stripe forgets an idempotency key after a day and retries can take longer. */
export const refundPayment: OnlinePayments['refund'] = async (ctx, { key, payment, amount }) => {
  const attempt = one(
    await ctx.db.select().from(stripeSessions).where(eq(stripeSessions.paymentIntentId, payment)),
  )
  const options = { stripeAccount: attempt.accountId }
  async function findOrCreate(stripe: Stripe): Promise<TransferState> {
    for await (const refund of stripe.refunds.list({ payment_intent: payment, limit: 100 }, options))
      if (refund.metadata?.stoa_key === key) return transferState(refund)
    const params: Stripe.RefundCreateParams = {
      payment_intent: payment,
      amount: amount * stripeUnits(attempt.currency),
      metadata: { stoa_key: key },
      ...(attempt.params.payment_intent_data?.application_fee_amount && { refund_application_fee: true }),
    }
    return transferState(await stripe.refunds.create(params, { ...options, idempotencyKey: key }))
  }
  return callStripe(ctx, findOrCreate, async ({ isFinal }) => (isFinal ? { status: 'failed' } : undefined))
}
