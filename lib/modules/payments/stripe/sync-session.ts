import { eq } from 'drizzle-orm'
import type Stripe from 'stripe'
import { one } from '@/db/queries'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { allProvidersOf } from '@/lib/kernel/providers'
import { paymentLedgers } from '@/lib/modules/contracts'
import { stripeSessions } from '../schema'
import { callStripe, idOf, stripeUnits } from './client'

export type Attempt = typeof stripeSessions.$inferSelect

export const ledgerOf = (ctx: StoreContext) => one(allProvidersOf(ctx, paymentLedgers))

/** What each state may become. An answer that was overtaken by a later one thus changes nothing. */
const NEXT: Record<Attempt['status'], Attempt['status'][]> = {
  open: ['processing', 'paid', 'failed', 'expired', 'mismatched'],
  processing: ['paid', 'failed', 'mismatched'],
  failed: ['paid', 'mismatched'],
  expired: ['paid', 'mismatched'],
  paid: [],
  mismatched: [],
}

function stateOf(session: Stripe.Checkout.Session, { amount, currency }: Attempt): Attempt['status'] {
  if (session.payment_status === 'paid') {
    const isAsAsked =
      session.currency?.toUpperCase() === currency && session.amount_total === amount * stripeUnits(currency)
    return isAsAsked ? 'paid' : 'mismatched'
  }
  if (session.status !== 'complete') return session.status === 'expired' ? 'expired' : 'open'
  const intent = typeof session.payment_intent === 'object' ? session.payment_intent?.status : undefined
  return intent === 'requires_payment_method' || intent === 'canceled' ? 'failed' : 'processing'
}

/**
 * Reads a session from Stripe and tells the ledger what is new. A webhook, the shopper's return and the schedule all
 * end here, and none is believed for its own word, so their order does not matter.
 */
export async function syncSession(ctx: StoreContext, attempt: Attempt): Promise<Attempt> {
  const { sessionId, accountId, orderId, amount } = attempt
  if (!sessionId || NEXT[attempt.status].length === 0) return attempt
  const session = await callStripe(ctx, (stripe) =>
    stripe.checkout.sessions.retrieve(
      sessionId,
      { expand: ['payment_intent'] },
      { stripeAccount: accountId },
    ),
  )
  const [status, paymentIntentId] = [stateOf(session, attempt), idOf(session.payment_intent)]
  const own = eq(stripeSessions.id, attempt.id)
  return transaction(ctx, async (ctx) => {
    const known = one(await ctx.db.select().from(stripeSessions).where(own).for('no key update'))
    if (!NEXT[known.status].includes(status)) return known
    if (status === 'paid')
      await ledgerOf(ctx).received(ctx, orderId, {
        method: 'stripe',
        payment: paymentIntentId ?? sessionId,
        amount,
      })
    else if (status !== 'open' && status !== 'expired') await ledgerOf(ctx).attempted(ctx, orderId, status)
    return one(
      await ctx.db
        .update(stripeSessions)
        .set({ status, paymentIntentId, updatedAt: ctx.now() })
        .where(own)
        .returning(),
    )
  })
}
