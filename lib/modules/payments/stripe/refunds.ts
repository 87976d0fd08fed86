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
  const earlier = await callStripe(ctx, (stripe) =>
    stripe.refunds
      .list({ payment_intent: payment, limit: 100 }, options)
      .autoPagingToArray({ limit: 10_000 }),
  )
  const isAttempt = (refund: Stripe.Refund) => refund.metadata?.stoa_key?.split('.')[0] === key.split('.')[0]
  const made =
    earlier.find((refund) => isAttempt(refund) && transferState(refund).status !== 'failed') ??
    earlier.find((refund) => refund.metadata?.stoa_key === key)
  if (made) return transferState(made)

  const params: Stripe.RefundCreateParams = {
    payment_intent: payment,
    amount: amount * stripeUnits(attempt.currency),
    metadata: { stoa_key: key },
    ...(attempt.params.payment_intent_data?.application_fee_amount && { refund_application_fee: true }),
  }
  return callStripe<TransferState>(
    ctx,
    async (stripe) => transferState(await stripe.refunds.create(params, { ...options, idempotencyKey: key })),
    async ({ isFinal }) => (isFinal ? { status: 'failed' } : undefined),
  )
}
