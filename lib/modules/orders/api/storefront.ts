import { z } from 'zod'
import { signedInCustomer } from '@/lib/kernel/actors'
import { byId, listQuery, pageFields, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { orderNotFound } from '../errors'
import { orderIdOfKey } from '../services/access-key'
import * as reading from '../services/list-orders'
import { orderShape } from '../shapes'

const operation = operationsOf('orders', 'storefront')

export const listOrders = operation({
  route: 'GET /orders',
  summary: 'The customer’s own orders, newest first',
  permission: 'signed-in',
  input: listQuery(20),
  output: z.object({ orders: z.array(orderShape), ...pageFields }),
  handler: (ctx, query) =>
    reading.listOrders(ctx, { ...query, sort: '-created_at', customer_id: signedInCustomer(ctx).id }),
})

export const getOrder = operation({
  route: 'GET /orders/{id}',
  summary: 'One of the customer’s own orders',
  permission: 'signed-in',
  input: byId(),
  output: orderShape,
  handler: (ctx, { id }) => reading.getOrder(ctx, id, signedInCustomer(ctx).id),
})

export const getOrderByKey = operation({
  route: 'GET /orders/by-key/{access_key}',
  summary: 'An order, for a guest who has its key',
  permission: 'public',
  input: z.object({ access_key: text(100) }),
  output: orderShape,
  async handler(ctx, { access_key }) {
    const id = orderIdOfKey(ctx.store.id, access_key)
    if (!id) throw orderNotFound()
    return reading.getOrder(ctx, id)
  },
})
