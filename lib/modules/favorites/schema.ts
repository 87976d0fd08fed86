import { createdAt, reference } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import { products } from '@/lib/modules/catalog/schema'
import { customers } from '@/lib/modules/customers/schema'

export const favorites = storeTable(
  'favorites',
  { customerId: reference().notNull(), productId: reference().notNull(), createdAt: createdAt() },
  (table, keys) => [
    keys.unique(table.customerId, table.productId),
    keys.index(table.productId),
    keys.belongsTo(table.customerId, customers),
    keys.belongsTo(table.productId, products),
  ],
)
