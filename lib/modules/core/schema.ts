import { sql } from 'drizzle-orm'
import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core'
import { createdAt, id, instant, reference } from '@/db/columns'
import { currentStore, readOnlyPolicy } from '@/db/tenant-tables'
import type { SettingValue } from '@/lib/kernel/settings'
import type { Dashboard } from '@/lib/kernel/surfaces'

/** It has no foreign keys, and copies of names, as an entry outlives all that it mentions. */
export const auditLog = pgTable(
  'audit_log',
  {
    id: id().primaryKey(),
    storeId: reference(),
    storeName: text(),
    merchantId: reference(),
    merchantName: text(),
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
    index('audit_log_merchant_idx').on(table.merchantId, table.id),
    index('audit_log_platform_idx').on(table.platformId, table.id),
    index('audit_log_user_idx').on(table.userId, table.id),
    readOnlyPolicy(sql`store_id = ${currentStore}`),
  ],
)

export type StoredValue = SettingValue | { encrypted: string }

/** A setting that has no row is at its default. */
export const storedSettings = pgTable('settings', {
  key: text().primaryKey(),
  value: jsonb().$type<StoredValue>().notNull(),
  updatedAt: instant().notNull().defaultNow(),
})
