import { sql } from 'drizzle-orm'
import { boolean, jsonb, text, uniqueIndex } from 'drizzle-orm/pg-core'
import type Stripe from 'stripe'
import { createdAt, instant, money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { PaymentSettings } from './shapes'

export const paymentMethods = storeTable(
  'payment_methods',
  {
    code: text().notNull(),
    isEnabled: boolean().notNull(),
    settings: jsonb()
      .$type<Partial<Omit<PaymentSettings['bank_transfer'], 'enabled'>>>()
      .notNull()
      .default({}),
    ...timestamps(),
  },
  (table, keys) => [keys.unique(table.code)],
)

const idempotencyKey = () => text().notNull().default(sql`gen_random_uuid()::text`)

export const stripeAccounts = storeTable(
  'stripe_accounts',
  {
    key: idempotencyKey(),
    /** Null until Stripe has answered. */
    accountId: text(),
    chargesEnabled: boolean().notNull().default(false),
    detailsSubmitted: boolean().notNull().default(false),
    disconnectedAt: instant(),
    ...timestamps(),
  },
  (table) => [
    uniqueIndex('stripe_accounts_connected_key').on(table.storeId).where(sql`disconnected_at is null`),
    // Across stores, as a webhook knows only the account.
    uniqueIndex('stripe_accounts_account_id_key').on(table.accountId),
  ],
)

/** One attempt to pay an order through Stripe Checkout. */
export const stripeSessions = storeTable(
  'stripe_sessions',
  {
    orderId: reference().notNull(),
    accountId: text().notNull(),
    key: idempotencyKey(),
    params: jsonb().$type<Stripe.Checkout.SessionCreateParams>().notNull(),
    amount: money().notNull(),
    currency: text().notNull(),
    status: text({ enum: ['open', 'processing', 'paid', 'failed', 'expired', 'mismatched'] })
      .notNull()
      .default('open'),
    sessionId: text(),
    url: text(),
    paymentIntentId: text(),
    ...timestamps(),
  },
  (table, keys) => [
    keys.index(table.orderId),
    keys.unique(table.sessionId),
    keys.index(table.paymentIntentId),
    uniqueIndex('stripe_sessions_open_key').on(table.storeId, table.orderId).where(sql`status = 'open'`),
  ],
)

/** Each event once, without its body, which holds personal data and is read afresh from Stripe anyway. */
export const stripeEvents = storeTable(
  'stripe_events',
  { eventId: text().notNull(), type: text().notNull(), handledAt: instant(), createdAt: createdAt() },
  (table, keys) => [keys.unique(table.eventId)],
)
