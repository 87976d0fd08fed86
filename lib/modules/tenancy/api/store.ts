import { nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { getStore } from '../services/list-stores'
import { updateStore } from '../services/update-store'
import { staffStoreShape, storeSettings } from '../shapes/stores'
import { accountOperations } from './account-operations'

export * from './store-team'

const operation = operationsOf('tenancy', 'store')

export const account = accountOperations('store')

export const getSettings = operation({
  route: 'GET /settings',
  summary: 'The store’s settings',
  permission: 'settings.view',
  input: nothing(),
  output: staffStoreShape,
  handler: async (ctx) => staffStoreShape.parse(await getStore(ctx, ctx.store.id)),
})

export const updateSettings = operation({
  route: 'PUT /settings',
  summary: 'Change the store’s settings',
  permission: 'settings.manage',
  audit: 'store.updated',
  snapshot: (ctx) => getStore(ctx, ctx.store.id),
  input: storeSettings,
  output: staffStoreShape,
  handler: async (ctx, changes) => staffStoreShape.parse(await updateStore(ctx, ctx.store.id, changes)),
})
