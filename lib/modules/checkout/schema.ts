import { integer, text } from 'drizzle-orm/pg-core'
import { reference } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import { carts } from '@/lib/modules/cart/schema'
import { orders } from '@/lib/modules/orders/schema'

/** Which order a version of a cart became. It is what makes placing an order safe to repeat. */
export const checkouts = storeTable(
  'checkouts',
  {
    cartId: reference().notNull(),
    cartVersion: integer().notNull(),
    orderId: reference().notNull(),
    /** The cart's session, if the order was to be paid online. */
    payingSession: text(),
  },
  (table, keys) => [
    keys.unique(table.cartId, table.cartVersion),
    keys.index(table.payingSession),
    keys.belongsTo(table.cartId, carts),
    keys.belongsTo(table.orderId, orders),
  ],
)
