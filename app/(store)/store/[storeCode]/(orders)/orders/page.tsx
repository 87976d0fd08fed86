import { titled } from '@/lib/next/page-text'

export { OrdersPage as default } from '@/lib/modules/orders/components/order-pages'

export const generateMetadata = titled('orders.menu.orders')
