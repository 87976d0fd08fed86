import { text } from 'drizzle-orm/pg-core'
import { createdAt, instant, reference } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import { orders } from '@/lib/modules/orders/schema'

export const productFiles = storeTable(
  'product_files',
  {
    /** No foreign key: those who bought a product keep its files when it is deleted. */
    productId: reference().notNull(),
    name: text().notNull(),
    key: text().notNull(),
    bytes: reference().notNull(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.productId)],
)

/** Until when a paid order's files can be fetched. */
export const downloadGrants = storeTable(
  'download_grants',
  { orderId: reference().notNull(), expiresAt: instant().notNull() },
  (table, keys) => [keys.unique(table.orderId), keys.belongsTo(table.orderId, orders)],
)
