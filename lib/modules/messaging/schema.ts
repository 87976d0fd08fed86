import { sql } from 'drizzle-orm'
import { index, integer, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core'
import { createdAt, id, instant, language, reference } from '@/db/columns'
import { currentStore, readOnlyPolicy } from '@/db/tenant-tables'
import { DASHBOARDS } from '@/lib/kernel/surfaces'
import { stores, users } from '@/lib/modules/tenancy/schema'
import { MAIL_STATUSES } from './mail-statuses'

/** In whose name a mail goes out, as it was when the mail was written. */
export interface Brand {
  name: string
  accentColor: string | null
  logoUrl: string | null
  replyTo: string | null
}

/** Empty for what concerns no single store. */
const optionalStore = () => reference().references(() => stores.id, { onDelete: 'cascade' })

export const emailLogs = pgTable(
  'email_logs',
  {
    id: id().primaryKey(),
    storeId: optionalStore(),
    /** The Message-ID's own part. Every attempt sends the same, so that a mailbox can drop a double. */
    messageKey: uuid().notNull().defaultRandom(),
    recipient: text().notNull(),
    /** The store's customer whom it concerns. No foreign key: their erasure deletes it. */
    customerId: reference(),
    language: language().notNull(),
    template: text().notNull(),
    brand: jsonb().$type<Brand>().notNull(),
    subject: text().notNull(),
    body: text().notNull(),
    action: text(),
    link: text(),
    /** Takes the place of `link` where that would let its reader act as the recipient. */
    encryptedLink: text(),
    status: text({ enum: MAIL_STATUSES }).notNull(),
    attempts: integer().notNull().default(0),
    error: text(),
    /** Until then, one worker has the mail to itself. */
    claimedUntil: instant(),
    lastAttemptAt: instant(),
    sentAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    index('email_logs_store_idx').on(table.storeId, table.id),
    index('email_logs_created_idx').on(table.createdAt, table.id),
    readOnlyPolicy(sql`store_id = ${currentStore}`),
  ],
)

export type LoggedMail = typeof emailLogs.$inferSelect

export const notifications = pgTable(
  'notifications',
  {
    id: id().primaryKey(),
    storeId: optionalStore(),
    userId: reference()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    surface: text({ enum: DASHBOARDS }).notNull(),
    message: text().notNull(),
    values: jsonb().$type<Record<string, string | number>>().notNull().default({}),
    path: text(),
    readAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    index('notifications_store_idx').on(table.storeId),
    index('notifications_reader_idx').on(table.userId, table.surface, table.storeId, table.createdAt),
    readOnlyPolicy(sql`store_id = ${currentStore}`),
  ],
)
