import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { listOrders } from '@/lib/modules/orders/api/store'
import { OrderTable } from '@/lib/modules/orders/components/order-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('orders.menu.orders')

export default async function OrdersPage({ searchParams }: PageProps) {
  const [initial, t] = await Promise.all([readList(listOrders, searchParams), getTranslations('orders')])
  return (
    <>
      <PageHeader title={t('menu.orders')} />
      <OrderTable initial={initial} />
    </>
  )
}
