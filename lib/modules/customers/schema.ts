import { sql } from 'drizzle-orm'
import { boolean, check, jsonb, text } from 'drizzle-orm/pg-core'
import { instant, language, money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Address } from '@/lib/modules/contracts'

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
    ...timestamps(),
  },
  (table, keys) => [keys.unique(table.email), check('customers_lower_case', sql`email = lower(email)`)],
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
  { customerId: reference().notNull(), address: jsonb().$type<Address>().notNull(), ...timestamps() },
  (table, keys) => [keys.index(table.customerId), keys.belongsTo(table.customerId, customers)],
)
