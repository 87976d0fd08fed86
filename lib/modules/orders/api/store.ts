import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { amount, byId, id, listQuery, optionalText, pageFields, sortBy } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as closing from '../services/close-order'
import * as reading from '../services/list-orders'
import * as paying from '../services/record-payment'
import * as shipping from '../services/ship-order'
import { managedOrderShape, orderShape } from '../shapes'
import { ORDER_STATUSES, PAYMENT_STATUSES } from '../states'

const operation = operationsOf('orders', 'store')
const step = {
  permission: 'orders.manage',
  output: managedOrderShape,
  async snapshot(ctx: StoreContext, { id }: { id: number }) {
    const { timeline, ...order } = await reading.getManagedOrder(ctx, id)
    return order
  },
} as const

export const listOrders = operation({
  route: 'GET /orders',
  summary: 'List orders',
  permission: 'orders.view',
  input: listQuery(20).extend({
    status: z
      .enum([...ORDER_STATUSES, 'open'])
      .optional()
      .describe('`open` is pending or processing'),
    payment_status: z.enum(PAYMENT_STATUSES).optional(),
    customer_id: id().optional(),
    sort: sortBy(['created_at', 'total'], '-created_at'),
  }),
  output: z.object({ orders: z.array(orderShape), ...pageFields }),
  handler: reading.listOrders,
})

export const getOrder = operation({
  route: 'GET /orders/{id}',
  summary: 'Get an order, with its timeline',
  permission: 'orders.view',
  input: byId(),
  output: managedOrderShape,
  handler: (ctx, { id }) => reading.getManagedOrder(ctx, id),
})

export const recordPayment = operation({
  ...step,
  route: 'POST /orders/{id}/payments',
  audit: 'order.paid',
  summary: 'Record money as received: the open amount, unless another is given',
  status: 201,
  input: byId().extend({ amount: amount().optional(), reference: optionalText(200) }),
  handler: (ctx, { id, ...payment }) => paying.recordPayment(ctx, id, payment),
})

export const shipOrder = operation({
  ...step,
  route: 'POST /orders/{id}/ship',
  audit: 'order.shipped',
  summary: 'Ship all that is open, or the items given',
  input: byId().extend({
    tracking_number: optionalText(100),
    items: z
      .array(z.object({ order_item_id: id(), quantity: z.int().min(1).max(9999) }))
      .min(1)
      .max(500)
      .optional(),
  }),
  handler: (ctx, { id, ...shipment }) => shipping.shipOrder(ctx, id, shipment),
})

export const completeOrder = operation({
  ...step,
  route: 'POST /orders/{id}/complete',
  audit: 'order.completed',
  summary: 'Close an order that is paid and shipped',
  input: byId(),
  handler: (ctx, { id }) => closing.completeOrder(ctx, id),
})

export const cancelOrder = operation({
  ...step,
  route: 'POST /orders/{id}/cancel',
  audit: 'order.cancelled',
  summary: 'Cancel an order of which nothing was shipped, and release its stock',
  input: byId().extend({ reason: optionalText(500) }),
  handler: (ctx, { id, reason }) => closing.cancelOrder(ctx, id, reason),
})
