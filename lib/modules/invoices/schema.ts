import { date, integer, jsonb, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { createdAt, money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Address, Sale } from '@/lib/modules/contracts'
import { orders } from '@/lib/modules/orders/schema'
import { INVOICE_TYPES } from './invoice-types'
import type { SettingsChanges } from './shapes'

/** At most one row for each store. What it leaves out comes from the merchant's business details. */
export const invoiceSettings = storeTable(
  'invoice_settings',
  { values: jsonb().$type<SettingsChanges>().notNull(), ...timestamps() },
  (table) => [uniqueIndex('invoice_settings_store_key').on(table.storeId)],
)

/** A row, not a sequence, so that a payment that rolls back gives its number back. */
export const invoiceCounters = storeTable(
  'invoice_counters',
  { series: text().notNull(), lastSequence: integer().notNull() },
  (table, keys) => [keys.unique(table.series)],
)

/** All that an invoice says. Rows are never rewritten, so a field may be added here, and none changed. */
export interface InvoiceContent extends Omit<Sale, 'orderId' | 'orderedAt' | 'suppliedAt'> {
  orderedOn: string
  suppliedOn: string | null
  brand: string
  seller: {
    name: string
    code: string
    address: Address
    email: string | null
    vatNumber: string | null
    registration: string | null
  }
  footer: string | null
  /** On a credit note. */
  corrects?: { number: string; issuedOn: string; reason: string | null }
}

/** A trigger refuses every change. A credit note's amounts are positive too. */
export const invoices = storeTable(
  'invoices',
  {
    type: text({ enum: INVOICE_TYPES }).notNull(),
    series: text().notNull(),
    sequence: integer().notNull(),
    number: text().notNull(),
    orderId: reference().notNull(),
    refundId: reference(),
    /** On the store's calendar. */
    issuedOn: date().notNull(),
    net: money().notNull(),
    tax: money().notNull(),
    content: jsonb().$type<InvoiceContent>().notNull(),
    createdAt: createdAt(),
  },
  (table, keys) => [
    keys.unique(table.number),
    keys.unique(table.refundId),
    keys.index(table.orderId),
    keys.index(table.issuedOn),
    keys.belongsTo(table.orderId, orders, 'no action'),
  ],
)

export type Invoice = typeof invoices.$inferSelect
