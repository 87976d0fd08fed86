import { sql } from 'drizzle-orm'
import { boolean, check, index, integer, jsonb, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { createdAt, instant, language, money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Address } from '@/lib/modules/contracts'
import { CONSENT_SOURCES, SEGMENT_MATCHES } from './choices'
import type { SegmentRule } from './segment-shapes'

/** A shopper's account in one store. The same email in another store is another account. */
export const customers = storeTable(
  'customers',
  {
    email: text().notNull(),
    passwordHash: text(),
    firstName: text().notNull(),
    lastName: text().notNull(),
    phone: text(),
    preferredLanguage: language(),
    isActive: boolean().notNull().default(true),
    emailVerifiedAt: instant(),
    lastLoginAt: instant(),
    /** What their latest consent record says. */
    acceptsMarketing: boolean().notNull().default(false),
    /** In lower case, and sorted. */
    tags: text().array().notNull().default([]),
    /** The sums of their purchases, kept here so that lists and segments read one table. */
    orderCount: integer().notNull().default(0),
    paidOrderCount: integer().notNull().default(0),
    totalSpent: money().notNull().default(0),
    lastOrderAt: instant(),
    ...timestamps(),
  },
  (table, keys) => [
    keys.unique(table.email),
    keys.index(table.createdAt, table.id),
    keys.index(table.totalSpent, table.id),
    index('customers_tagged_idx').on(table.storeId).where(sql`tags <> '{}'`),
    check('customers_lower_case', sql`email = lower(email)`),
  ],
)

/** This module's own record of orders, fed by events: it may not look into the orders module. */
export const customerPurchases = storeTable(
  'customer_purchases',
  {
    customerId: reference().notNull(),
    orderId: reference().notNull(),
    total: money().notNull(),
    refundedTotal: money().notNull().default(0),
    isPaid: boolean().notNull().default(false),
    isCancelled: boolean().notNull().default(false),
    placedAt: instant().notNull(),
  },
  (table, keys) => [
    keys.unique(table.orderId),
    keys.index(table.customerId),
    keys.belongsTo(table.customerId, customers),
  ],
)

export const customerAddresses = storeTable(
  'customer_addresses',
  {
    customerId: reference().notNull(),
    address: jsonb().$type<Address>().notNull(),
    isDefault: boolean().notNull().default(false),
    ...timestamps(),
  },
  (table, keys) => [keys.index(table.customerId), keys.belongsTo(table.customerId, customers)],
)

/** Every time that consent to marketing mail was given or withdrawn. Rows are only added. */
export const customerConsents = storeTable(
  'customer_consents',
  {
    customerId: reference().notNull(),
    isGiven: boolean().notNull(),
    source: text({ enum: CONSENT_SOURCES }).notNull(),
    /** The account's address at the time. */
    email: text().notNull(),
    /** The sentence that the customer agreed to, or what staff noted of how they did. */
    evidence: text(),
    userName: text(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.customerId), keys.belongsTo(table.customerId, customers)],
)

export const customerNotes = storeTable(
  'customer_notes',
  {
    customerId: reference().notNull(),
    note: text().notNull(),
    userId: reference(),
    userName: text(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.customerId), keys.belongsTo(table.customerId, customers)],
)

/** Only the rules are stored: who is in a segment is worked out whenever it is read. */
export const customerSegments = storeTable(
  'customer_segments',
  {
    name: text().notNull(),
    match: text({ enum: SEGMENT_MATCHES }).notNull(),
    rules: jsonb().$type<SegmentRule[]>().notNull(),
    ...timestamps(),
  },
  (table) => [uniqueIndex('customer_segments_name_key').on(table.storeId, sql`lower(name)`)],
)
