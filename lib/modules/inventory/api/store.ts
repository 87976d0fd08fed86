import { z } from 'zod'
import { csvOptions } from '@/lib/documents/csv'
import type { StoreContext } from '@/lib/kernel/context'
import { download } from '@/lib/operations/download'
import { byId, confirmation, id, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { adjustInBulk } from '../services/adjust-in-bulk'
import * as counting from '../services/count-stock'
import { exportStock } from '../services/export-stock'
import { listMovements } from '../services/list-movements'
import * as stock from '../services/list-stock'
import { listLowStock } from '../services/low-stock'
import { fulfillByHand, releaseByHand, reserveByHand } from '../services/reserve-by-hand'
import * as thresholds from '../services/thresholds'
import { transferStock as transfer } from '../services/transfer-stock'
import {
  bulkAdjustment,
  exportQuery,
  type ItemTarget,
  type LevelView,
  levelList,
  levelQuery,
  levelShape,
  lowStockList,
  lowStockQuery,
  movementList,
  movementQuery,
  type StockChange,
  settingsShape,
  signedQuantity,
  stockQuantity,
  stockTarget,
  thresholdInput,
  transferInput,
} from '../shapes'

const operation = operationsOf('inventory', 'store')
const some = stockQuantity().min(1)

async function productSnapshot(ctx: StoreContext, { product_id }: ItemTarget) {
  const { locations, ...totals } = await stock.stockOfProduct(ctx, product_id)
  return { ...totals, id: product_id, label: locations[0]?.label, locations }
}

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
    snapshot: productSnapshot,
    input,
    output: levelShape,
    handler,
  })
}

export const setStock = changeOperation('set', 'Set the quantity on hand', stockQuantity(), counting.setStock)
export const adjustStock = changeOperation(
  'adjust',
  'Add to the quantity, or take from it',
  signedQuantity(),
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

export const transferStock = operation({
  route: 'POST /inventory/transfer',
  summary: 'Move available units to another location',
  permission: 'inventory.manage',
  audit: 'stock.transferred',
  snapshot: productSnapshot,
  input: transferInput,
  output: z.object({ from: levelShape, to: levelShape }),
  handler: transfer,
})

export const adjustStockInBulk = operation({
  route: 'POST /inventory/bulk-adjust',
  summary: 'Make several adjustments, all or none',
  permission: 'inventory.manage',
  audit: 'stock.adjusted_in_bulk',
  async snapshot(ctx, { adjustments }) {
    const levels = await stock.levelsOfProducts(
      ctx,
      adjustments.map((line) => line.product_id),
    )
    return { items: levels.map(({ sku, location, quantity }) => ({ sku, location, quantity })) }
  },
  input: bulkAdjustment,
  output: levelList.pick({ inventory: true }),
  handler: adjustInBulk,
})

export const setStockThreshold = operation({
  route: 'PUT /inventory/threshold',
  summary: 'Set the quantity at which one item counts as low',
  permission: 'inventory.manage',
  audit: 'stock.threshold_changed',
  snapshot: productSnapshot,
  input: thresholdInput,
  output: thresholdInput,
  handler: thresholds.setThreshold,
})

export const getStockSettings = operation({
  route: 'GET /inventory/settings',
  summary: 'The store’s default low-stock threshold',
  permission: 'inventory.view',
  input: nothing(),
  output: settingsShape,
  handler: thresholds.getStockSettings,
})

export const updateStockSettings = operation({
  route: 'PUT /inventory/settings',
  summary: 'Set the store’s default low-stock threshold',
  permission: 'inventory.manage',
  audit: 'stock.threshold_changed',
  snapshot: thresholds.getStockSettings,
  input: settingsShape,
  output: settingsShape,
  handler: (ctx, { low_stock_threshold }) => thresholds.saveStockSettings(ctx, { low_stock_threshold }),
})

export const listLowInventory = operation({
  route: 'GET /inventory/low-stock',
  summary: 'List the items that are running low',
  permission: 'inventory.view',
  input: lowStockQuery,
  output: lowStockList,
  handler: listLowStock,
})

export const listStockMovements = operation({
  route: 'GET /inventory/movements',
  summary: 'List the changes of stock',
  permission: 'inventory.view',
  input: movementQuery,
  output: movementList,
  handler: listMovements,
})

export const listStockLocations = operation({
  route: 'GET /inventory/locations',
  summary: 'List the names of the store’s locations',
  permission: 'inventory.view',
  input: nothing(),
  output: z.object({ locations: z.array(z.string()) }),
  handler: async (ctx) => ({ locations: await stock.listLocations(ctx) }),
})

export const listInventory = operation({
  route: 'GET /inventory',
  summary: 'List stock by variant and location',
  permission: 'inventory.view',
  input: levelQuery,
  output: levelList,
  handler: stock.listStock,
})

export const exportInventory = operation({
  route: 'GET /inventory/export',
  summary: 'The same list, as CSV',
  permission: 'inventory.view',
  input: exportQuery.extend(csvOptions.shape),
  output: download,
  handler: exportStock,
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
