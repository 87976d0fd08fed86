import { accountSections } from '@/lib/modules/contracts'
import { read } from '@/lib/next/read'
import { listOrders } from '../api/storefront'
import { OrderHistory } from '../components/shop/order-history'

export default [
  accountSections.fill(async () => <OrderHistory orders={(await read(listOrders, { limit: 100 })).orders} />),
]
