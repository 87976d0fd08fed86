import { boolean, jsonb, text } from 'drizzle-orm/pg-core'
import { timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'

export const paymentMethods = storeTable(
  'payment_methods',
  {
    code: text().notNull(),
    isEnabled: boolean().notNull(),
    settings: jsonb().$type<Record<string, string | null | undefined>>().notNull().default({}),
    ...timestamps(),
  },
  (table, keys) => [keys.unique(table.code)],
)
