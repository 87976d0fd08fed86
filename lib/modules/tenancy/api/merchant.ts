import { z } from 'zod'
import { signedInUser } from '@/lib/kernel/actors'
import { byId, id, listQuery, pageFields } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as merchants from '../services/list-merchants'
import * as stores from '../services/list-stores'
import { merchantShape, storeShape } from '../shapes'
import { authOperations } from './auth-operations'

const operation = operationsOf('tenancy', 'merchant')

export const { login, logout, me, changePassword, setLanguage } = authOperations('merchant')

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
  handler: (ctx, { id }) => merchants.getMerchant(ctx, id, signedInUser(ctx).id),
})

export const listStores = operation({
  route: 'GET /merchants/{id}/stores',
  summary: 'The stores of one of the user’s merchants',
  permission: 'signed-in',
  input: listQuery().extend({ id: id() }),
  output: z.object({ stores: z.array(storeShape), ...pageFields }),
  async handler(ctx, { id, ...query }) {
    const merchant = await merchants.getMerchant(ctx, id, signedInUser(ctx).id)
    return stores.listStores(ctx, { ...query, sort: 'name', merchant_id: merchant.id })
  },
})
