import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { byId, confirmation, id, listQuery, pageFields, sortBy } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as counting from '../services/count-stock'
import * as stock from '../services/list-stock'
import { fulfillByHand, releaseByHand, reserveByHand } from '../services/reserve-by-hand'
import {
  type LevelView,
  levelShape,
  locationName,
  MAX_QUANTITY,
  type StockChange,
  stockQuantity,
  stockTarget,
} from '../shapes'

const operation = operationsOf('inventory', 'store')
const some = stockQuantity().min(1)

function changeOperation(
  name: string,
  summary: string,
  quantity: z.ZodInt,
  handler: (ctx: StoreContext, change: StockChange) => Promise<LevelView>,
) {
  const input = stockTarget.extend({ quantity })
  return operation({
    route: `POST /inventory/${name}`,
    summary,
    permission: 'inventory.manage',
    audit: 'stock.changed',
    async snapshot(ctx, { product_id }) {
      const { locations, ...totals } = await stock.stockOfProduct(ctx, product_id)
      return { ...totals, id: product_id, label: locations[0]?.label, locations }
    },
    input,
    output: levelShape,
    handler,
  })
}

const anySign = z.int().min(-MAX_QUANTITY).max(MAX_QUANTITY)

export const setStock = changeOperation('set', 'Set the quantity on hand', stockQuantity(), counting.setStock)
export const adjustStock = changeOperation(
  'adjust',
  'Add to the quantity, or take from it',
  anySign,
  counting.adjustStock,
)
export const reserveStock = changeOperation('reserve', 'Reserve units by hand', some, reserveByHand)
export const releaseStock = changeOperation(
  'release',
  'Release units that were reserved by hand',
  some,
  releaseByHand,
)
export const fulfillStock = changeOperation(
  'fulfill',
  'Hand out units, those reserved by hand first',
  some,
  fulfillByHand,
)

export const listInventory = operation({
  route: 'GET /inventory',
  summary: 'List stock by variant and location',
  permission: 'inventory.view',
  input: listQuery().extend({
    location: locationName().optional(),
    low_stock: z.boolean().optional(),
    sort: sortBy(['label', 'quantity', 'available_quantity'], 'label'),
  }),
  output: z.object({ inventory: z.array(levelShape), ...pageFields }),
  handler: stock.listStock,
})

export const getProductInventory = operation({
  route: 'GET /inventory/product/{id}',
  summary: 'One product’s stock, over all variants and locations',
  permission: 'inventory.view',
  input: byId(),
  output: z.object({
    product_id: id(),
    total_quantity: z.int(),
    total_reserved: z.int(),
    total_available: z.int(),
    locations: z.array(levelShape),
  }),
  handler: (ctx, { id }) => stock.stockOfProduct(ctx, id),
})

export const updateInventory = operation({
  route: 'PUT /inventory/{id}',
  summary: 'Set the quantity of a stock level',
  permission: 'inventory.manage',
  audit: 'stock.changed',
  snapshot: (ctx, { id }) => stock.getLevel(ctx, id),
  input: z.object({ id: id(), quantity: stockQuantity(), reason: stockTarget.shape.reason }),
  output: levelShape,
  handler: async (ctx, { id, ...change }) =>
    counting.setStock(ctx, { ...(await stock.getLevel(ctx, id)), ...change }),
})

export const deleteInventory = operation({
  route: 'DELETE /inventory/{id}',
  summary: 'Remove a stock level that has nothing reserved',
  permission: 'inventory.manage',
  audit: 'stock.removed',
  snapshot: (ctx, { id }) => stock.getLevel(ctx, id),
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await counting.removeLevel(ctx, id)
    return { message: 'Stock level removed' }
  },
})
