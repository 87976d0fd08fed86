import { titled } from '@/lib/next/page-text'

export { OrderPage as default } from '@/lib/modules/orders/components/order-pages'

export const generateMetadata = titled('orders.order')
