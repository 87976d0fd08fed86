import { and, eq, type SQL } from 'drizzle-orm'
import type Stripe from 'stripe'
import type { StoreContext } from '@/lib/kernel/context'
import type { DisputeState } from '@/lib/modules/contracts'
import { stripeSessions } from '../schema'
import { disconnectAccount, refreshAccount } from './account'
import { callStripe, idOf, stripeUnits } from './client'
import { transferState } from './refunds'
import { ledgerOf, syncSession } from './sync-session'

/** A session counts only on the account that it was made for. The merchant's other business is none of ours. */
async function syncWhere(ctx: StoreContext, account: string, where: SQL) {
  const [attempt] = await ctx.db
    .select()
    .from(stripeSessions)
    .where(and(eq(stripeSessions.accountId, account), where))
  return attempt && syncSession(ctx, attempt)
}

/** A refund's or a dispute's event may arrive before the payment's own, which is then fetched first. */
async function paidAttempt(ctx: StoreContext, account: string, payment: string | undefined) {
  if (!payment) return undefined
  let attempt = await syncWhere(ctx, account, eq(stripeSessions.paymentIntentId, payment))
  if (!attempt) {
    const { data } = await callStripe(ctx, (stripe) =>
      stripe.checkout.sessions.list({ payment_intent: payment }, { stripeAccount: account }),
    )
    attempt = data[0] && (await syncWhere(ctx, account, eq(stripeSessions.sessionId, data[0].id)))
  }
  return attempt?.status === 'paid' ? { ...attempt, payment } : undefined
}

const inOurUnits = ({ amount, currency }: Stripe.Refund | Stripe.Dispute) =>
  Math.round(amount / stripeUnits(currency))

async function syncRefund(ctx: StoreContext, account: string, { id, payment_intent }: Stripe.Refund) {
  const attempt = await paidAttempt(ctx, account, idOf(payment_intent))
  if (!attempt) return
  const refund = await callStripe(ctx, (stripe) =>
    stripe.refunds.retrieve(id, {}, { stripeAccount: account }),
  )
  await ledgerOf(ctx).refunded(ctx, attempt.orderId, {
    ...transferState(refund),
    payment: attempt.payment,
    amount: inOurUnits(refund),
    key: refund.metadata?.stoa_key,
  })
}

const DISPUTE_STATES: DisputeState['status'][] = ['needs_response', 'under_review', 'won', 'lost']

async function syncDispute(ctx: StoreContext, account: string, { id, payment_intent }: Stripe.Dispute) {
  const attempt = await paidAttempt(ctx, account, idOf(payment_intent))
  if (!attempt) return
  const dispute = await callStripe(ctx, (stripe) =>
    stripe.disputes.retrieve(id, {}, { stripeAccount: account }),
  )
  const due = dispute.evidence_details.due_by
  await ledgerOf(ctx).disputed(ctx, attempt.orderId, {
    reference: id,
    amount: inOurUnits(dispute),
    reason: dispute.reason,
    status: DISPUTE_STATES.find((state) => dispute.status.replace('warning_', '') === state) ?? 'closed',
    respondBy: due ? new Date(due * 1000) : null,
  })
}

/** An event only says where to look. */
export async function handleEvent(ctx: StoreContext, account: string, event: Stripe.Event): Promise<void> {
  switch (event.type) {
    case 'checkout.session.completed':
    case 'checkout.session.async_payment_succeeded':
    case 'checkout.session.async_payment_failed':
    case 'checkout.session.expired':
      return void (await syncWhere(ctx, account, eq(stripeSessions.sessionId, event.data.object.id)))
    case 'refund.created':
    case 'refund.updated':
    case 'refund.failed':
      return syncRefund(ctx, account, event.data.object)
    case 'charge.dispute.created':
    case 'charge.dispute.updated':
    case 'charge.dispute.closed':
      return syncDispute(ctx, account, event.data.object)
    case 'account.updated':
      return refreshAccount(ctx, account)
    case 'account.application.deauthorized':
      return disconnectAccount(ctx, account)
  }
}
