import { boolean, integer, text } from 'drizzle-orm/pg-core'
import { createdAt, instant, money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import { VOUCHER_TYPES } from './shapes'

export const vouchers = storeTable(
  'vouchers',
  {
    /** In upper case. */
    code: text().notNull(),
    type: text({ enum: VOUCHER_TYPES }).notNull(),
    /** Basis points, or an amount. */
    value: money().notNull(),
    minimum: money(),
    startsAt: instant(),
    endsAt: instant(),
    usageLimit: integer(),
    perCustomerLimit: integer(),
    usedCount: integer().notNull().default(0),
    /** No foreign keys: when its last product is deleted, a voucher must not come to cover everything. */
    productIds: reference().array().notNull().default([]),
    categoryIds: reference().array().notNull().default([]),
    isActive: boolean().notNull().default(true),
    ...timestamps(),
  },
  (table, keys) => [keys.unique(table.code)],
)

/** One for each order that is not cancelled. */
export const voucherUses = storeTable(
  'voucher_uses',
  {
    voucherId: reference().notNull(),
    orderId: reference().notNull(),
    customerId: reference(),
    email: text(),
    createdAt: createdAt(),
  },
  (table, keys) => [
    keys.unique(table.orderId),
    keys.index(table.voucherId, table.email),
    keys.index(table.voucherId, table.customerId),
    keys.belongsTo(table.voucherId, vouchers),
  ],
)
