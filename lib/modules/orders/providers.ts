import { metrics, quickSearch } from '@/lib/modules/contracts'
import { listOrders } from './services/list-orders'
import { salesFigures } from './services/sales-figures'

export const providers = [
  metrics.provide({ surface: 'store', permission: 'orders.view', find: salesFigures }),
  quickSearch.provide({
    surface: 'store',
    permission: 'orders.view',
    find: async (ctx, search) =>
      (await listOrders(ctx, { search, skip: 0, limit: 5, sort: '-created_at' })).orders.map((order) => ({
        group: 'orders.menu.orders',
        title: order.order_number,
        detail: order.customer_name,
        path: `/orders/${order.id}`,
      })),
  }),
]
