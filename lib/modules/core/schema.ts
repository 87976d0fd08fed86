import { sql } from 'drizzle-orm'
import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core'
import { createdAt, id, reference } from '@/db/columns'
import { currentStore, readOnlyPolicy } from '@/db/tenant-tables'
import type { Dashboard } from '@/lib/kernel/surfaces'

/** It has no foreign keys, and copies of names, as an entry outlives all that it mentions. */
export const auditLog = pgTable(
  'audit_log',
  {
    id: id().primaryKey(),
    storeId: reference(),
    merchantId: reference(),
    platformId: reference(),
    userId: reference().notNull(),
    userName: text().notNull(),
    userEmail: text().notNull(),
    surface: text().$type<Dashboard>().notNull(),
    address: text().notNull(),
    action: text().notNull(),
    subjectId: reference(),
    subjectName: text(),
    before: jsonb().$type<Record<string, unknown>>(),
    after: jsonb().$type<Record<string, unknown>>(),
    reason: text(),
    createdAt: createdAt(),
  },
  (table) => [
    index('audit_log_store_idx').on(table.storeId, table.id),
    readOnlyPolicy(sql`store_id = ${currentStore}`),
  ],
)

export const storedSettings = pgTable('settings', {
  key: text().primaryKey(),
  value: jsonb().notNull(),
})
