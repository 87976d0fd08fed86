import { z } from 'zod'
import { id, listQuery } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { forAdmins, inNamedStore } from '../for-admins'
import { listMovements } from '../services/list-movements'
import { listStock } from '../services/list-stock'
import { listLowStock } from '../services/low-stock'
import * as stores from '../services/stock-across-stores'
import { levelList, levelQuery, lowStockList, lowStockQuery, movementList, movementQuery } from '../shapes'
import * as store from './store'

const operation = operationsOf('inventory', 'admin')
const ofAnyStore = { store_id: id().optional() }

export const listInventory = operation({
  route: 'GET /inventory',
  summary: 'List stock by variant and location, across stores',
  permission: 'inventory.view',
  input: levelQuery.extend(ofAnyStore),
  output: levelList,
  handler: (ctx, query) => listStock(stores.adminScope(ctx, query.store_id), query),
})

export const listLowInventory = operation({
  route: 'GET /inventory/low-stock',
  summary: 'List the items that are running low, across stores',
  permission: 'inventory.view',
  input: lowStockQuery.extend(ofAnyStore),
  output: lowStockList,
  handler: (ctx, query) => listLowStock(stores.adminScope(ctx, query.store_id), query),
})

export const listStockMovements = operation({
  route: 'GET /inventory/movements',
  summary: 'List the changes of stock, across stores',
  permission: 'inventory.view',
  input: movementQuery.extend(ofAnyStore),
  output: movementList,
  handler: (ctx, query) => listMovements(stores.adminScope(ctx, query.store_id), query),
})

export const findStockStores = operation({
  route: 'GET /inventory/stores',
  summary: 'Find up to 20 stores that keep stock',
  permission: 'inventory.view',
  input: listQuery().pick({ search: true }).extend({ id: id().optional() }),
  output: z.object({ stores: z.array(z.object({ id: id(), name: z.string(), store_code: z.string() })) }),
  handler: async (ctx, query) => ({ stores: await stores.findStores(ctx, query) }),
})

export const listStoreInventory = operation({
  route: 'GET /inventory/stores/{id}',
  summary: 'List one store’s stock',
  permission: 'inventory.view',
  input: levelQuery.extend({ id: id() }),
  output: levelList,
  handler: async (ctx, query) => listStock(await stores.enterStockOf(ctx, query.id), query),
})

export const getProductInventory = forAdmins(store.getProductInventory, (ctx, { id }) =>
  stores.enterStoreOfProduct(ctx, id),
)
export const getInventoryOfProduct: typeof getProductInventory = {
  ...getProductInventory,
  route: 'GET /inventory/products/{id}',
  path: '/inventory/products/{id}',
}

export const updateInventory = forAdmins(store.updateInventory, (ctx, { id }) =>
  stores.enterStoreOfLevel(ctx, id),
)
export const deleteInventory = forAdmins(store.deleteInventory, (ctx, { id }) =>
  stores.enterStoreOfLevel(ctx, id),
)

export const setStock = inNamedStore(store.setStock)
export const adjustStock = inNamedStore(store.adjustStock)
export const reserveStock = inNamedStore(store.reserveStock)
export const releaseStock = inNamedStore(store.releaseStock)
export const fulfillStock = inNamedStore(store.fulfillStock)
export const transferStock = inNamedStore(store.transferStock)
export const adjustStockInBulk = inNamedStore(store.adjustStockInBulk)
export const setStockThreshold = inNamedStore(store.setStockThreshold)
export const listStockLocations = inNamedStore(store.listStockLocations)
export const getStockSettings = inNamedStore(store.getStockSettings)
export const updateStockSettings = inNamedStore(store.updateStockSettings)
