import { sql } from 'drizzle-orm'
import { index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core'
import type { Audience } from '@/lib/kernel/surfaces'
import { createdAt, instant, reference } from './columns'
import { currentStore, readOnlyPolicy } from './tenant-tables'

/** Facts about this installation, such as the fingerprint of its secret. */
export const installation = pgTable('installation', {
  key: text().primaryKey(),
  value: text().notNull(),
})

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
    createdAt: createdAt(),
    expiresAt: instant().notNull(),
  },
  (table) => [
    index('sessions_subject_idx').on(table.subjectId, table.audience),
    readOnlyPolicy(sql`store_id = ${currentStore}`),
  ],
)

export const signInAttempts = pgTable('sign_in_attempts', {
  key: text().primaryKey(),
  attempts: integer().notNull(),
  resetsAt: instant().notNull(),
})
