import { sql } from 'drizzle-orm'
import { boolean, check, text } from 'drizzle-orm/pg-core'
import { instant, language, money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'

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
