import { z } from 'zod'
import { byId, confirmation, id, listQuery, pageFields, sortBy } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as reading from '../services/list-vouchers'
import * as saving from '../services/save-voucher'
import { VOUCHER_STATES, voucherChanges, voucherShape } from '../shapes'

const operation = operationsOf('promotions', 'store')

export const listVouchers = operation({
  route: 'GET /vouchers',
  summary: 'List vouchers',
  permission: 'vouchers.view',
  input: listQuery().extend({
    state: z.enum(VOUCHER_STATES).optional(),
    sort: sortBy(['code', 'used_count', 'created_at'], '-created_at'),
  }),
  output: z.object({ vouchers: z.array(voucherShape), ...pageFields }),
  handler: reading.listVouchers,
})

export const getVoucher = operation({
  route: 'GET /vouchers/{id}',
  summary: 'Get a voucher',
  permission: 'vouchers.view',
  input: byId(),
  output: voucherShape,
  handler: (ctx, { id }) => reading.getVoucher(ctx, id),
})

export const createVoucher = operation({
  route: 'POST /vouchers',
  summary: 'Create a voucher',
  permission: 'vouchers.manage',
  audit: 'voucher.created',
  status: 201,
  input: voucherChanges.required({ code: true, type: true }),
  output: voucherShape,
  handler: (ctx, input) => saving.saveVoucher(ctx, input),
})

export const updateVoucher = operation({
  route: 'PUT /vouchers/{id}',
  summary: 'Change a voucher',
  permission: 'vouchers.manage',
  audit: 'voucher.updated',
  snapshot: (ctx, { id }) => reading.getVoucher(ctx, id),
  input: voucherChanges.extend({ id: id() }),
  output: voucherShape,
  handler: (ctx, input) => saving.saveVoucher(ctx, input, input.id),
})

export const deleteVoucher = operation({
  route: 'DELETE /vouchers/{id}',
  summary: 'Delete a voucher. Orders keep its code and their discounts',
  permission: 'vouchers.manage',
  audit: 'voucher.deleted',
  snapshot: (ctx, { id }) => reading.getVoucher(ctx, id),
  input: byId(),
  output: confirmation(),
  handler: (ctx, { id }) => saving.deleteVoucher(ctx, id).then(() => ({ message: 'Voucher deleted' })),
})
