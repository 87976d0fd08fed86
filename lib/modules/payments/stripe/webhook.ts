import { eq } from 'drizzle-orm'
import type Stripe from 'stripe'
import { one } from '@/db/queries'
import { forStore } from '@/lib/kernel/context'
import type { Webhook } from '@/lib/kernel/module'
import { stripeConfig } from '../config'
import { invalidSignature } from '../errors'
import { stripeEvents } from '../schema'
import { storeOfAccount } from '../services/accounts-across-stores'
import { stripeClient } from './client'
import { handleEvent } from './handle-event'

/** Any of the secrets will do, so that one can be replaced without losing events. */
async function verified(body: Buffer, headers: Headers): Promise<Stripe.Event> {
  const { webhooks } = await stripeClient()
  for (const secret of stripeConfig().WEBHOOK_SECRET) {
    const event = await webhooks
      .constructEventAsync(body, headers.get('stripe-signature') ?? '', secret)
      .catch(() => undefined)
    if (event) return event
  }
  throw invalidSignature()
}

/** An event is handled before it is answered. If that fails, so does the answer, and Stripe sends it again. */
export const stripeWebhook: Webhook = {
  name: 'stripe',
  async receive(system, body, headers) {
    const event = await verified(body, headers)
    const { account } = event
    const store = account && (await storeOfAccount(system, account))
    if (!account || !store) return
    const ctx = { ...forStore(system, store), language: store.defaultLanguage }
    const { id, handledAt } = one(
      await ctx.db
        .insert(stripeEvents)
        .values({ eventId: event.id, type: event.type, createdAt: ctx.now() })
        .onConflictDoUpdate({
          target: [stripeEvents.storeId, stripeEvents.eventId],
          set: { type: event.type },
        })
        .returning(),
    )
    if (handledAt) return
    await handleEvent(ctx, account, event)
    await ctx.db.update(stripeEvents).set({ handledAt: ctx.now() }).where(eq(stripeEvents.id, id))
  },
}
