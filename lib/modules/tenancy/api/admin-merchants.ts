import { z } from 'zod'
import type { Context } from '@/lib/kernel/context'
import { byId, confirmation, id, listQuery, nothing, pageFields, sortBy } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as creating from '../services/create-merchant'
import * as reading from '../services/list-merchants'
import * as transferring from '../services/transfer-ownership'
import * as changing from '../services/update-merchant'
import * as shapes from '../shapes/merchants'

const operation = operationsOf('tenancy', 'admin')
const readMerchant = (ctx: Context, { id }: { id: number }) => reading.getMerchant(ctx, id)
const change = {
  permission: 'merchants.manage',
  snapshot: readMerchant,
  output: shapes.merchantShape,
} as const

export const listMerchants = operation({
  route: 'GET /merchants',
  summary: 'List merchants',
  permission: 'merchants.view',
  input: listQuery().extend({
    is_active: z.boolean().optional(),
    is_verified: z.boolean().optional(),
    sort: sortBy(['name', 'created_at', 'store_count'], '-created_at'),
  }),
  output: z.object({ merchants: z.array(shapes.merchantShape), ...pageFields }),
  handler: reading.listMerchants,
})

export const getMerchantStats = operation({
  route: 'GET /merchants/stats',
  summary: 'Count merchants',
  permission: 'merchants.view',
  input: nothing(),
  output: shapes.totalsShape,
  handler: reading.merchantTotals,
})

export const createMerchant = operation({
  route: 'POST /merchants',
  summary: 'Create a merchant, and its owner if that email has no account',
  permission: 'merchants.manage',
  audit: 'merchant.created',
  status: 201,
  input: shapes.newMerchant,
  output: shapes.merchantShape.extend({ temporary_password: z.string().nullable() }),
  handler: creating.createMerchant,
})

export const getMerchant = operation({
  route: 'GET /merchants/{id}',
  summary: 'Get a merchant',
  permission: 'merchants.view',
  input: byId(),
  output: shapes.merchantShape,
  handler: readMerchant,
})

export const updateMerchant = operation({
  ...change,
  route: 'PUT /merchants/{id}',
  summary: 'Change a merchant',
  audit: 'merchant.updated',
  input: shapes.merchantDetails.partial().extend({ id: id() }),
  handler: (ctx, { id, ...details }) => changing.updateMerchant(ctx, id, details),
})

export const setMerchantVerification = operation({
  ...change,
  route: 'PUT /merchants/{id}/verification',
  summary: 'Mark a merchant as verified, or take the mark away',
  audit: 'merchant.verification_changed',
  input: shapes.verificationChange,
  handler: (ctx, { id, is_verified }) =>
    changing.changeMerchant(ctx, id, (merchant) => ({ isVerified: is_verified ?? !merchant.is_verified })),
})

export const setMerchantStatus = operation({
  ...change,
  route: 'PUT /merchants/{id}/status',
  summary: 'Deactivate a merchant, which closes its stores at once, or activate it again',
  audit: 'merchant.status_changed',
  input: shapes.statusChange,
  handler: (ctx, { id, is_active }) =>
    changing.changeMerchant(ctx, id, (merchant) => ({ isActive: is_active ?? !merchant.is_active })),
})

export const transferMerchant = operation({
  ...change,
  route: 'POST /merchants/{id}/transfer-ownership',
  summary: 'Give a merchant, with all its stores, to another user',
  audit: 'merchant.transferred',
  input: shapes.transfer.extend({ new_owner_user_id: id() }),
  handler: (ctx, { id, new_owner_user_id }) => transferring.transferMerchant(ctx, id, new_owner_user_id),
})

export const deleteMerchant = operation({
  ...change,
  route: 'DELETE /merchants/{id}',
  summary: 'Delete a merchant that has no stores',
  audit: 'merchant.deleted',
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await changing.deleteMerchant(ctx, id)
    return { message: 'Merchant deleted' }
  },
})
