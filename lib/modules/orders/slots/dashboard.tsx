import { customerSections, storeWidgets } from '@/lib/modules/contracts'
import { readIfOpen } from '@/lib/next/read'
import { listOrders } from '../api/store'
import { RecentOrders } from '../components/order-table'

export default [
  storeWidgets.fill(async () => {
    const recent = await readIfOpen('/orders', listOrders, { limit: 5 })
    return recent && <RecentOrders orders={recent.orders} />
  }),
  customerSections.fill(async ({ customerId }) => {
    const recent = await readIfOpen('/orders', listOrders, { customer_id: customerId, limit: 8 })
    return recent && <RecentOrders orders={recent.orders} customerId={customerId} />
  }),
]
