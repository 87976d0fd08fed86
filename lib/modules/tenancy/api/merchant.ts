import { z } from 'zod'
import { tokenShape } from '@/lib/auth/shapes'
import { signedInUser } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { byId, id, listQuery, pageFields } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as merchants from '../services/list-merchants'
import * as stores from '../services/list-stores'
import * as own from '../services/own-business'
import * as changing from '../services/update-merchant'
import { merchantDetails, merchantShape } from '../shapes/merchants'
import { newStore, storeShape } from '../shapes/stores'
import { accountOperations } from './account-operations'

const operation = operationsOf('tenancy', 'merchant')
const readMerchant = (ctx: Context, { id }: { id: number }) => own.getOwnMerchant(ctx, id)

export const account = accountOperations('merchant')

export const listMerchants = operation({
  route: 'GET /merchants',
  summary: 'The merchants that the user owns',
  permission: 'signed-in',
  input: listQuery(),
  output: z.object({ merchants: z.array(merchantShape), ...pageFields }),
  handler: (ctx, query) =>
    merchants.listMerchants(ctx, { ...query, sort: 'name', ownerUserId: signedInUser(ctx).id }),
})

export const getMerchant = operation({
  route: 'GET /merchants/{id}',
  summary: 'One of the user’s merchants',
  permission: 'signed-in',
  input: byId(),
  output: merchantShape,
  handler: readMerchant,
})

export const updateMerchant = operation({
  route: 'PUT /merchants/{id}',
  summary: 'Change the business details',
  permission: 'signed-in',
  audit: 'merchant.updated',
  snapshot: readMerchant,
  input: merchantDetails.partial().extend({ id: id() }),
  output: merchantShape,
  handler: async (ctx, { id, ...details }) =>
    changing.updateMerchant(ctx, (await own.getOwnActiveMerchant(ctx, id)).id, details),
})

export const listStores = operation({
  route: 'GET /merchants/{id}/stores',
  summary: 'The stores of one of the user’s merchants',
  permission: 'signed-in',
  input: listQuery().extend({ id: id() }),
  output: z.object({ stores: z.array(storeShape), may_open_stores: z.boolean(), ...pageFields }),
  async handler(ctx, { id, ...query }) {
    const merchant = await own.getOwnMerchant(ctx, id)
    return {
      ...(await stores.listStores(ctx, { ...query, sort: 'name', merchant_id: merchant.id })),
      may_open_stores: await own.mayOpenStores(ctx, merchant),
    }
  },
})

export const createStore = operation({
  route: 'POST /merchants/{id}/stores',
  summary: 'Open a store that can sell at once',
  permission: 'signed-in',
  audit: 'store.created',
  status: 201,
  input: newStore.omit({ merchant_id: true, platform_id: true }).extend({ id: id() }),
  output: storeShape,
  handler: (ctx, { id, ...store }) => own.openOwnStore(ctx, { ...store, merchant_id: id }),
})

export const enterDashboard = operation({
  route: 'POST /merchants/{id}/stores/{store_id}/session',
  summary: 'A token and a cookie for a store’s dashboard, without signing in again',
  permission: 'signed-in',
  // It is recorded as a sign-in to that store.
  audit: false,
  input: z.object({ id: id(), store_id: id() }),
  output: tokenShape.extend({ store_code: z.string() }),
  handler: (ctx, { id, store_id }, browser) => own.enterDashboard(ctx, id, store_id, browser),
})
