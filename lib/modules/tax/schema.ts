import { sql } from 'drizzle-orm'
import { date, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import { readOnlyPolicy } from '@/db/tenant-tables'
import type { TaxClass } from '@/lib/modules/contracts'

/** The law, and so the same for every store. A rate holds from its date until the next one's. */
export const taxRates = pgTable(
  'tax_rates',
  {
    country: text().notNull(),
    taxClass: text().$type<TaxClass>().notNull(),
    validFrom: date().notNull(),
    /** In basis points: 1700 is 17%. */
    rate: integer().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.country, table.taxClass, table.validFrom] }),
    readOnlyPolicy(sql`true`),
  ],
)
