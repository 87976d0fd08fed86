import { z } from 'zod'
import type { Context } from '@/lib/kernel/context'
import { byId, confirmation, id, listQuery, nothing, pageFields, sortBy } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as creating from '../services/create-store'
import * as deleting from '../services/delete-store'
import * as reading from '../services/list-stores'
import * as transferring from '../services/transfer-ownership'
import * as changing from '../services/update-store'
import { statusChange, totalsShape, transfer, verificationChange } from '../shapes/merchants'
import { newStore, storeChanges, storeShape } from '../shapes/stores'

const operation = operationsOf('tenancy', 'admin')
const snapshot = (ctx: Context, { id }: { id: number }) => reading.getStore(ctx, id)
const change = { permission: 'stores.manage', snapshot, output: storeShape } as const

export const listStores = operation({
  route: 'GET /stores',
  summary: 'List stores',
  permission: 'stores.view',
  input: listQuery().extend({
    merchant_id: id().optional(),
    state: z.enum(reading.STORE_STATES).optional(),
    is_verified: z.boolean().optional(),
    sort: sortBy(['name', 'created_at'], '-created_at'),
  }),
  output: z.object({ stores: z.array(storeShape), ...pageFields }),
  handler: reading.listStores,
})

export const getStoreStats = operation({
  route: 'GET /stores/stats',
  summary: 'Count stores',
  permission: 'stores.view',
  input: nothing(),
  output: totalsShape,
  handler: reading.storeTotals,
})

export const createStore = operation({
  route: 'POST /stores',
  summary: 'Create a store that can sell at once',
  permission: 'stores.manage',
  audit: 'store.created',
  status: 201,
  input: newStore,
  output: storeShape,
  handler: creating.createStore,
})

export const getStore = operation({
  route: 'GET /stores/{id}',
  summary: 'Get a store',
  permission: 'stores.view',
  input: byId(),
  output: storeShape.extend({ has_orders: z.boolean().describe('Deleting it would archive it') }),
  handler: async (ctx, input) => ({
    ...(await snapshot(ctx, input)),
    has_orders: await deleting.mustBeKept(ctx, input.id),
  }),
})

export const updateStore = operation({
  ...change,
  route: 'PUT /stores/{id}',
  summary: 'Change a store',
  audit: 'store.updated',
  input: storeChanges.extend({ id: id() }),
  handler: (ctx, { id, ...changes }) => changing.updateStore(ctx, id, changes),
})

export const setStoreVerification = operation({
  ...change,
  route: 'PUT /stores/{id}/verification',
  summary: 'Mark a store as verified, or take the mark away',
  audit: 'store.verification_changed',
  input: verificationChange,
  handler: (ctx, { id, is_verified }) =>
    changing.changeStore(ctx, id, (store) => ({ isVerified: is_verified ?? !store.is_verified })),
})

export const setStoreStatus = operation({
  ...change,
  route: 'PUT /stores/{id}/status',
  summary: 'Deactivate a store, which closes it at once, or activate it again',
  audit: 'store.status_changed',
  input: statusChange,
  handler: (ctx, { id, is_active }) =>
    changing.changeStore(ctx, id, (store) => ({ isActive: is_active ?? !store.is_active })),
})

export const transferStore = operation({
  ...change,
  route: 'POST /stores/{id}/transfer-ownership',
  summary: 'Move a store to another merchant',
  audit: 'store.transferred',
  input: transfer.extend({ new_merchant_id: id() }),
  handler: (ctx, { id, new_merchant_id }) => transferring.transferStore(ctx, id, new_merchant_id),
})

export const deleteStore = operation({
  ...change,
  route: 'DELETE /stores/{id}',
  summary: 'Delete a store with all that it holds or, if it has orders, archive it',
  audit: 'store.deleted',
  input: byId(),
  output: confirmation().extend({ archived: z.boolean() }),
  async handler(ctx, { id }) {
    const { archived } = await deleting.deleteStore(ctx, id)
    return { message: archived ? 'Store archived, as it has orders' : 'Store deleted', archived }
  },
})

export const restoreStore = operation({
  ...change,
  route: 'POST /stores/{id}/restore',
  summary: 'Take a store out of the archive',
  audit: 'store.restored',
  input: byId(),
  handler: (ctx, { id }) => changing.changeStore(ctx, id, () => ({ archivedAt: null })),
})
