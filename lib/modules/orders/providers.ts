import { Package } from 'lucide'
import {
  accountLinks,
  distanceSales,
  metrics,
  paymentLedgers,
  personalData,
  quickSearch,
  storeHasRecords,
} from '@/lib/modules/contracts'
import { orders } from './schema'
import { listOrders } from './services/list-orders'
import { platformOrderFigures } from './services/orders-across-stores'
import { paymentLedger } from './services/payment-ledger'
import { orderData } from './services/personal-data'
import { distanceSalesOf, salesFigures } from './services/sales-figures'

export const providers = [
  personalData.provide(orderData),
  accountLinks.provide(async () => [
    { label: 'orders.menu.orders', path: '/account/orders', icon: Package, order: 10 },
  ]),
  paymentLedgers.provide(paymentLedger),
  distanceSales.provide(distanceSalesOf),
  metrics.provide({ surface: 'store', permission: 'orders.view', find: salesFigures }),
  metrics.provide({ surface: 'admin', permission: 'orders.view', find: platformOrderFigures }),
  storeHasRecords.provide(
    async ({ db }) => (await db.select({ id: orders.id }).from(orders).limit(1)).length > 0,
  ),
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
