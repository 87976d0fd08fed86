import { storeWidgets } from '@/lib/modules/contracts'
import { readIfAllowed } from '@/lib/next/read'
import { listOrders } from '../api/store'
import { RecentOrders } from '../components/order-table'

export default [
  storeWidgets.fill(async () => {
    const recent = await readIfAllowed(listOrders, { limit: 5 })
    return recent && <RecentOrders orders={recent.orders} />
  }),
]
