import { sql } from 'drizzle-orm'
import {
  customType,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core'
import type { Audience } from '@/lib/kernel/surfaces'
import { createdAt, id, instant, reference } from './columns'
import { currentStore, readOnlyPolicy } from './tenant-tables'

/** Facts about this installation, such as the fingerprint of its secret. */
export const installation = pgTable('installation', {
  key: text().primaryKey(),
  value: text().notNull(),
})

const transactionId = customType<{ data: string }>({ dataType: () => 'xid8' })

/** What each recent transaction changed, as tags such as `store:7`. Triggers write it; page caches read it. */
export const cacheChanges = pgTable(
  'cache_changes',
  {
    transactionId: transactionId().notNull().default(sql`pg_current_xact_id()`),
    tag: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.transactionId, table.tag] })],
)

const ownStoreOnly = () => readOnlyPolicy(sql`store_id = ${currentStore}`)

export const sessions = pgTable(
  'sessions',
  {
    id: uuid().primaryKey(),
    audience: text().$type<Audience>().notNull(),
    /** A customer's id for the storefront audience, else a user's. */
    subjectId: reference().notNull(),
    storeId: reference(),
    ipAddress: text(),
    userAgent: text(),
    /** The merchant portal's session from which this one was opened. Signing out of that ends both. */
    openedFrom: uuid(),
    createdAt: createdAt(),
    renewedAt: createdAt(),
    expiresAt: instant().notNull(),
  },
  (table) => [index('sessions_subject_idx').on(table.subjectId, table.audience), ownStoreOnly()],
)

export const signInAttempts = pgTable('sign_in_attempts', {
  key: text().primaryKey(),
  attempts: integer().notNull(),
  resetsAt: instant().notNull(),
})

// Below, a row with a store belongs to one of its customers, and a row with none to a user.

/** What mailed links and the steps of a sign-in carry. Only a hash is kept. */
export const oneTimeCodes = pgTable(
  'one_time_codes',
  {
    hash: text().primaryKey(),
    purpose: text().notNull(),
    storeId: reference(),
    accountId: reference(),
    data: jsonb().notNull(),
    expiresAt: instant().notNull(),
  },
  (table) => [index('one_time_codes_account_idx').on(table.storeId, table.accountId), ownStoreOnly()],
)

export const secondFactors = pgTable(
  'second_factors',
  {
    id: id().primaryKey(),
    storeId: reference(),
    accountId: reference().notNull(),
    encryptedSecret: text().notNull(),
    /** Null until a first code has shown that the app has the secret. */
    enabledAt: instant(),
    /** The 30-second step of the last accepted code, so that none works twice. */
    lastStep: integer().notNull().default(0),
    recoveryHashes: text().array().notNull().default([]),
  },
  (table) => [
    unique('second_factors_account_key').on(table.storeId, table.accountId).nullsNotDistinct(),
    ownStoreOnly(),
  ],
)

export const providerLinks = pgTable(
  'provider_links',
  {
    id: id().primaryKey(),
    storeId: reference(),
    accountId: reference().notNull(),
    provider: text().notNull(),
    /** A subject is unique only within its issuer, and an operator can point a provider at another. */
    issuer: text().notNull(),
    subject: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [
    unique('provider_links_subject_key').on(table.storeId, table.issuer, table.subject).nullsNotDistinct(),
    index('provider_links_account_idx').on(table.storeId, table.accountId),
    ownStoreOnly(),
  ],
)
