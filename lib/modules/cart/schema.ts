import { sql } from 'drizzle-orm'
import { check, integer, text } from 'drizzle-orm/pg-core'
import { money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'

export const carts = storeTable(
  'carts',
  {
    sessionId: text().notNull(),
    /** Goes up with every change by the shopper. One version makes at most one order. */
    version: integer().notNull().default(1),
    /** The titles of what a merge had to cut down. The next change clears it. */
    reduced: text().array().notNull().default([]),
    ...timestamps(),
  },
  (table, keys) => [keys.unique(table.sessionId)],
)

export const cartItems = storeTable(
  'cart_items',
  {
    cartId: reference().notNull(),
    /** No foreign key: a line outlives its product, so that the shopper is told by name what is gone. */
    productId: reference().notNull(),
    variantId: reference().notNull(),
    title: text().notNull(),
    variantTitle: text(),
    quantity: integer().notNull(),
    /** The price that the shopper saw when adding it. */
    unitPrice: money().notNull(),
  },
  (table, keys) => [
    keys.unique(table.cartId, table.variantId),
    keys.belongsTo(table.cartId, carts),
    check('cart_items_quantity', sql`quantity > 0`),
  ],
)
