import { and, eq, isNull } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { dashboardUrl } from '@/lib/routing/links'
import { hasStripe, platformFee } from '../config'
import { stripeNotConfigured } from '../errors'
import { stripeAccounts } from '../schema'
import { savePaymentSettings } from '../services/payment-settings'
import type { StripeView } from '../shapes'
import { callStripe } from './client'

const isConnected = isNull(stripeAccounts.disconnectedAt)

export const connectedAccount = async (ctx: StoreContext) =>
  (await ctx.db.select().from(stripeAccounts).where(isConnected))[0]

export async function describeStripe(ctx: StoreContext): Promise<StripeView> {
  const account = await connectedAccount(ctx)
  const progress = account?.chargesEnabled ? 'ready' : account?.detailsSubmitted ? 'in_review' : 'incomplete'
  return {
    state: !hasStripe() ? 'unavailable' : account?.accountId ? progress : 'not_connected',
    account_id: account?.accountId ?? null,
    platform_fee_percent: platformFee.on(ctx.platform) / 100,
  }
}

/** The row comes first, so that two clicks, or a retry after a lost answer, make one account. */
async function openAccount(ctx: StoreContext): Promise<string> {
  await ctx.db.insert(stripeAccounts).values({}).onConflictDoNothing()
  const { id, key, accountId } = one(await ctx.db.select().from(stripeAccounts).where(isConnected))
  if (accountId) return accountId
  const own = eq(stripeAccounts.id, id)
  const created = await callStripe(
    ctx,
    (stripe) =>
      stripe.accounts.create(
        {
          country: ctx.store.country,
          // The merchant's own account: they pay Stripe's fees, have its dashboard, and answer disputes there.
          controller: {
            fees: { payer: 'account' },
            losses: { payments: 'stripe' },
            stripe_dashboard: { type: 'full' },
          },
          metadata: { stoa_store: ctx.store.id },
        },
        { idempotencyKey: key },
      ),
    async ({ wasAnswered }) =>
      void (
        wasAnswered && (await ctx.db.delete(stripeAccounts).where(and(own, isNull(stripeAccounts.accountId))))
      ),
  )
  await ctx.db.update(stripeAccounts).set({ accountId: created.id }).where(own)
  await savePaymentSettings(ctx, { stripe: { enabled: true } })
  return created.id
}

/** The address of Stripe's onboarding, which leads back to the dashboard. It works once. */
export async function onboardingUrl(ctx: StoreContext): Promise<string> {
  if (!hasStripe()) throw stripeNotConfigured()
  const account = await openAccount(ctx)
  const back = `${dashboardUrl(ctx.origin, ctx.store)}/payments`
  const link = await callStripe(ctx, (stripe) =>
    stripe.accountLinks.create({ account, type: 'account_onboarding', return_url: back, refresh_url: back }),
  )
  return link.url
}

export async function refreshAccount(ctx: StoreContext, accountId: string): Promise<void> {
  const account = await callStripe(ctx, (stripe) => stripe.accounts.retrieve(accountId))
  await ctx.db
    .update(stripeAccounts)
    .set({
      chargesEnabled: account.charges_enabled,
      detailsSubmitted: account.details_submitted,
      updatedAt: ctx.now(),
    })
    .where(eq(stripeAccounts.accountId, accountId))
}

/** While onboarding is unfinished this asks Stripe, so that a merchant who comes back need not wait for a webhook. */
export async function currentStripeState(ctx: StoreContext): Promise<StripeView> {
  const known = await describeStripe(ctx)
  if (!known.account_id || !['incomplete', 'in_review'].includes(known.state)) return known
  return refreshAccount(ctx, known.account_id).then(
    () => describeStripe(ctx),
    () => known,
  )
}

/** The row stays, as refunds and disputes of earlier payments still concern that account. */
export async function disconnectAccount(ctx: StoreContext, accountId?: string): Promise<void> {
  await ctx.db
    .update(stripeAccounts)
    .set({ disconnectedAt: ctx.now() })
    .where(and(isConnected, accountId ? eq(stripeAccounts.accountId, accountId) : undefined))
}
