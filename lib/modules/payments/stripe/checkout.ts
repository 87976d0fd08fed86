import { and, eq, inArray, isNull } from 'drizzle-orm'
import type Stripe from 'stripe'
import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import type { PaymentRequest } from '@/lib/modules/contracts'
import { scale } from '@/lib/money/amounts'
import { platformFee } from '../config'
import { methodNotAvailable } from '../errors'
import { stripeSessions } from '../schema'
import { connectedAccount } from './account'
import { callStripe, stripeUnits } from './client'
import { type Attempt, syncSession } from './sync-session'

/** One line for the whole amount: Stripe adds no tax and rounds nothing. It offers the methods that the account has. */
function sessionParams(ctx: StoreContext, request: PaymentRequest): Stripe.Checkout.SessionCreateParams {
  const { number, currency, returnUrl, language } = request
  const amount = request.amount * stripeUnits(currency)
  const fee = scale(request.amount, platformFee.on(ctx.platform), 10_000) * stripeUnits(currency)
  const name = `${ctx.store.name} ${number}`
  return {
    mode: 'payment',
    line_items: [
      {
        quantity: 1,
        price_data: { currency: currency.toLowerCase(), unit_amount: amount, product_data: { name } },
      },
    ],
    adaptive_pricing: { enabled: false },
    client_reference_id: number,
    customer_email: request.email,
    locale: language === 'lb' ? 'de' : language,
    payment_intent_data: { description: name, ...(fee > 0 && { application_fee_amount: fee }) },
    success_url: `${returnUrl}?returned=1`,
    cancel_url: returnUrl,
  }
}

const attemptsOf = (ctx: StoreContext, orderId: number, ...statuses: Attempt['status'][]) =>
  ctx.db
    .select()
    .from(stripeSessions)
    .where(and(eq(stripeSessions.orderId, orderId), inArray(stripeSessions.status, statuses)))

export async function refreshOrder(ctx: StoreContext, orderId: number): Promise<void> {
  for (const attempt of await attemptsOf(ctx, orderId, 'open', 'processing')) await syncSession(ctx, attempt)
}

const giveUp = (ctx: StoreContext, { id }: Attempt) =>
  ctx.db
    .update(stripeSessions)
    .set({ status: 'expired' })
    .where(and(eq(stripeSessions.id, id), isNull(stripeSessions.sessionId)))

export async function abandonOrder(ctx: StoreContext, orderId: number): Promise<void> {
  for (const attempt of await attemptsOf(ctx, orderId, 'open')) {
    const { sessionId, accountId } = attempt
    if (!sessionId) await giveUp(ctx, attempt)
    else {
      // Stripe refuses if it has just been paid, which the sync then finds.
      await callStripe<unknown>(
        ctx,
        (stripe) => stripe.checkout.sessions.expire(sessionId, {}, { stripeAccount: accountId }),
        async ({ isFinal }) => isFinal || undefined,
      )
      await syncSession(ctx, attempt)
    }
  }
}

/** An order has one open attempt. It keeps its key and its parameters, so asking again answers the same session. */
async function openAttempt(ctx: StoreContext, request: PaymentRequest): Promise<Attempt> {
  const { accountId, chargesEnabled } = (await connectedAccount(ctx)) ?? {}
  if (!accountId || !chargesEnabled) throw methodNotAvailable({ payment_method: 'stripe' })
  const { orderId, amount, currency } = request
  await ctx.db
    .insert(stripeSessions)
    .values({ orderId, amount, currency, accountId, params: sessionParams(ctx, request) })
    .onConflictDoNothing()
  return one(await attemptsOf(ctx, orderId, 'open'))
}

export async function startCheckout(ctx: StoreContext, request: PaymentRequest): Promise<string | undefined> {
  const { orderId } = request
  await refreshOrder(ctx, orderId)
  if ((await attemptsOf(ctx, orderId, 'open')).some(({ amount }) => amount !== request.amount))
    await abandonOrder(ctx, orderId)
  if ((await attemptsOf(ctx, orderId, 'processing', 'paid', 'mismatched')).length > 0) return undefined

  const attempt = await openAttempt(ctx, request)
  if (attempt.url) return attempt.url
  const session = await callStripe(
    ctx,
    (stripe) =>
      stripe.checkout.sessions.create(attempt.params, {
        stripeAccount: attempt.accountId,
        idempotencyKey: attempt.key,
      }),
    async ({ wasAnswered }) => void (wasAnswered && (await giveUp(ctx, attempt))),
  )
  await ctx.db
    .update(stripeSessions)
    .set({ sessionId: session.id, url: session.url })
    .where(eq(stripeSessions.id, attempt.id))
  return session.url ?? undefined
}
