import { z } from 'zod'
import { byId, id, listQuery, pageFields, sortBy, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { createMerchant as create } from '../services/create-merchant'
import { createStore as openStore } from '../services/create-store'
import * as merchants from '../services/list-merchants'
import * as platforms from '../services/list-platforms'
import * as stores from '../services/list-stores'
import * as switching from '../services/switch-module'
import { updateMerchant as changeMerchant } from '../services/update-merchant'
import { updateStore as changeStore } from '../services/update-store'
import * as shapes from '../shapes'
import { authOperations } from './auth-operations'

const operation = operationsOf('tenancy', 'admin')
const moduleList = z.object({ modules: z.array(shapes.moduleShape) })

export const { login, logout, me, changePassword, setLanguage } = authOperations('admin')

export const listMerchants = operation({
  route: 'GET /merchants',
  summary: 'List merchants',
  permission: 'merchants.view',
  input: listQuery().extend({ sort: sortBy(['name', 'created_at', 'store_count'], '-created_at') }),
  output: z.object({ merchants: z.array(shapes.merchantShape), ...pageFields }),
  handler: merchants.listMerchants,
})

export const createMerchant = operation({
  route: 'POST /merchants',
  summary: 'Create a merchant, and its owner if that email has no account',
  permission: 'merchants.manage',
  status: 201,
  input: shapes.newMerchant,
  output: shapes.merchantShape.extend({ temporary_password: z.string().nullable() }),
  handler: create,
})

export const getMerchant = operation({
  route: 'GET /merchants/{id}',
  summary: 'Get a merchant',
  permission: 'merchants.view',
  input: byId(),
  output: shapes.merchantShape,
  handler: (ctx, { id }) => merchants.getMerchant(ctx, id),
})

export const updateMerchant = operation({
  route: 'PUT /merchants/{id}',
  summary: 'Change a merchant',
  permission: 'merchants.manage',
  input: shapes.merchantDetails.partial().extend({ id: id() }),
  output: shapes.merchantShape,
  handler: (ctx, { id, ...details }) => changeMerchant(ctx, id, details),
})

export const listStores = operation({
  route: 'GET /stores',
  summary: 'List stores',
  permission: 'stores.view',
  input: listQuery().extend({
    merchant_id: id().optional(),
    sort: sortBy(['name', 'created_at'], '-created_at'),
  }),
  output: z.object({ stores: z.array(shapes.storeShape), ...pageFields }),
  handler: stores.listStores,
})

export const createStore = operation({
  route: 'POST /stores',
  summary: 'Create a store that can sell at once',
  permission: 'stores.manage',
  status: 201,
  input: shapes.newStore,
  output: shapes.storeShape,
  handler: openStore,
})

export const getStore = operation({
  route: 'GET /stores/{id}',
  summary: 'Get a store',
  permission: 'stores.view',
  input: byId(),
  output: shapes.storeShape,
  handler: (ctx, { id }) => stores.getStore(ctx, id),
})

export const updateStore = operation({
  route: 'PUT /stores/{id}',
  summary: 'Change a store',
  permission: 'stores.manage',
  input: shapes.storeChanges.extend({ id: id() }),
  output: shapes.storeShape,
  handler: (ctx, { id, ...changes }) => changeStore(ctx, id, changes),
})

export const listPlatforms = operation({
  route: 'GET /platforms',
  summary: 'List platforms',
  permission: 'platforms.view',
  input: listQuery().omit({ search: true }),
  output: z.object({ platforms: z.array(shapes.platformShape), ...pageFields }),
  handler: platforms.listPlatforms,
})

export const listModules = operation({
  route: 'GET /platforms/{id}/modules',
  summary: 'The modules, and which of them are on for a platform',
  permission: 'platforms.view',
  input: byId(),
  output: moduleList,
  handler: (ctx, { id }) => switching.listModules(ctx, id),
})

export const switchModule = operation({
  route: 'PUT /platforms/{id}/modules/{code}',
  summary: 'Switch a module, together with those that depend on the choice',
  permission: 'platforms.manage',
  input: z.object({ id: id(), code: text(50), enabled: z.boolean() }),
  output: moduleList,
  handler: async (ctx, { id, code, enabled }) => switching.switchModule(ctx, id, code, enabled),
})
