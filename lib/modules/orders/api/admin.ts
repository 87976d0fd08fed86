import { z } from 'zod'
import { byId, id, pageFields } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { getManagedOrder } from '../services/get-order'
import { enterStoreOfOrder, listAllOrders } from '../services/orders-across-stores'
import { listedOrderShape, managedOrderShape, orderQuery } from '../shapes'

const operation = operationsOf('orders', 'admin')

export const listOrders = operation({
  route: 'GET /orders',
  summary: 'List orders, across stores',
  permission: 'orders.view',
  input: orderQuery.extend({ store_id: id().optional() }),
  output: z.object({ orders: z.array(listedOrderShape.extend({ store_name: z.string() })), ...pageFields }),
  handler: listAllOrders,
})

export const getOrder = operation({
  route: 'GET /orders/{id}',
  summary: 'Get any store’s order',
  permission: 'orders.view',
  input: byId(),
  output: managedOrderShape.extend({ store_name: z.string() }),
  async handler(ctx, { id }) {
    const inStore = await enterStoreOfOrder(ctx, id)
    return {
      ...(await getManagedOrder(inStore, id)),
      store_name: inStore.store.name,

      allowed_steps: [],
    }
  },
})
