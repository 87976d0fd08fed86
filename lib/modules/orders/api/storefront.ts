import { z } from 'zod'
import { byId, listQuery, pageFields, text, time } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { orderIdOfKey } from '../services/access-key'
import { getOrderDetail } from '../services/get-order'
import { listOwnOrders, requireOwnOrder } from '../services/list-orders'
import * as online from '../services/pay-online'
import { addProof, PROOF_LIMIT_MB } from '../services/payment-proofs'
import * as withdrawing from '../services/withdraw'
import { orderDetailShape, orderShape, withdrawalInput } from '../shapes'

const operation = operationsOf('orders', 'storefront')
const byKey = z.object({ access_key: text(100) })

export const listOrders = operation({
  route: 'GET /orders',
  summary: 'The customer’s own orders, newest first. With a confirmed email, also those placed as a guest',
  permission: 'signed-in',
  input: listQuery(20),
  output: z.object({ orders: z.array(orderShape), ...pageFields }),
  handler: (ctx, query) => listOwnOrders(ctx, query),
})

export const getOrder = operation({
  route: 'GET /orders/{id}',
  summary: 'One of the customer’s own orders',
  permission: 'signed-in',
  input: byId(),
  output: orderDetailShape,
  handler: (ctx, { id }) => requireOwnOrder(ctx, id).then(() => getOrderDetail(ctx, id)),
})

export const getOrderByKey = operation({
  route: 'GET /orders/by-key/{access_key}',
  summary: 'An order, for whoever has its key',
  permission: 'public',
  input: byKey.extend({
    refresh: z.boolean().optional().describe('Asks the payment provider first, as on the shopper’s return'),
  }),
  output: orderDetailShape,
  async handler(ctx, { access_key, refresh }) {
    const id = await orderIdOfKey(ctx, access_key)
    // The page shows what is known; the webhook or the schedule brings the rest.
    if (refresh)
      await online
        .refreshPayment(ctx, id)
        .catch((error: unknown) => ctx.log.warn({ error }, 'payment not refreshed'))
    return getOrderDetail(ctx, id)
  },
})

export const payOrder = operation({
  route: 'POST /orders/by-key/{access_key}/pay',
  summary: 'The address at which to pay an order online. Null if there is nothing to pay there',
  permission: 'public',
  input: byKey,
  output: byKey.extend({ payment_url: z.string().nullable() }),
  handler: async (ctx, { access_key }, browser) => ({
    access_key,
    payment_url: await online.startPayment(ctx, await orderIdOfKey(ctx, access_key), browser),
  }),
})

export const uploadPaymentProof = operation({
  route: 'POST /orders/by-key/{access_key}/proofs',
  summary: 'Send a proof of a bank transfer: PDF, JPEG, PNG, WebP or HEIC',
  permission: 'public',
  status: 201,
  uploadLimitMb: () => PROOF_LIMIT_MB,
  input: byKey.extend({ file: z.file() }),
  output: orderDetailShape,
  async handler(ctx, { access_key, file }) {
    const id = await orderIdOfKey(ctx, access_key)
    await addProof(ctx, id, file)
    return getOrderDetail(ctx, id)
  },
})

export const withdraw = operation({
  route: 'POST /withdrawals',
  summary: 'Withdraw from a purchase. The receipt is mailed',
  permission: 'public',
  rateLimit: () => 'mail',
  input: withdrawalInput,
  output: z.object({
    name: z.string(),
    email: z.string(),
    note: z.string().nullable(),
    order_number: z.string(),
    received_at: time().nullable().describe('Null until it is confirmed'),
  }),
  handler: withdrawing.withdraw,
})
