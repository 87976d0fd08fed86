import { nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { getStore } from '../services/list-stores'
import { updateStore } from '../services/update-store'
import { storeSettings, storeShape } from '../shapes'
import { authOperations } from './auth-operations'

const operation = operationsOf('tenancy', 'store')

export const { login, logout, me, changePassword, setLanguage } = authOperations('store')

export const getSettings = operation({
  route: 'GET /settings',
  summary: 'The store’s settings',
  permission: 'settings.view',
  input: nothing(),
  output: storeShape,
  handler: (ctx) => getStore(ctx, ctx.store.id),
})

export const updateSettings = operation({
  route: 'PUT /settings',
  summary: 'Change the store’s settings',
  permission: 'settings.manage',
  input: storeSettings,
  output: storeShape,
  handler: (ctx, changes) => updateStore(ctx, ctx.store.id, changes),
})
