import { sql } from 'drizzle-orm'
import { boolean, date, integer, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { id, instant, money, timestamps } from '@/db/columns'
import { readOnlyPolicy, storeTable } from '@/db/tenant-tables'
import type { TaxClass } from '@/lib/modules/contracts'

const rateColumns = () => ({
  country: text().notNull(),
  taxClass: text().$type<TaxClass>().notNull(),
  validFrom: date().notNull(),
  /** In basis points: 1700 is 17%. */
  rate: integer().notNull(),
})

/** The law, and so the same for every store. A rate holds from its date until the next one's. */
export const taxRates = pgTable('tax_rates', { id: id().primaryKey(), ...rateColumns() }, (table) => [
  uniqueIndex('tax_rates_key').on(table.country, table.taxClass, table.validFrom),
  readOnlyPolicy(sql`true`),
])

/** A store's additions to that list. On the same date, its own rate wins. */
export const storeTaxRates = storeTable('store_tax_rates', rateColumns(), (table, keys) => [
  keys.unique(table.country, table.taxClass, table.validFrom),
])

/** At most one row for each store; without it, the defaults hold. */
export const taxSettings = storeTable(
  'tax_settings',
  {
    vatNumber: text(),
    isSmallBusiness: boolean().notNull().default(false),
    alwaysDestination: boolean().notNull().default(false),
    ossThreshold: money(),
    ...timestamps(),
  },
  (table) => [uniqueIndex('tax_settings_store_key').on(table.storeId)],
)

/** VIES's latest answer about a number. */
export const vatChecks = storeTable(
  'vat_checks',
  {
    number: text().notNull(),
    result: text({ enum: ['valid', 'invalid', 'unavailable'] }).notNull(),
    consultation: text(),
    checkedAt: instant().notNull(),
  },
  (table, keys) => [keys.unique(table.number)],
)
