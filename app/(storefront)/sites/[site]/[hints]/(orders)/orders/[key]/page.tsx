import type { Metadata } from 'next'
import { getTranslations } from 'next-intl/server'
import { ShopPage } from '@/components/storefront/shop-page'
import { getOrderByKey } from '@/lib/modules/orders/api/storefront'
import { OrderStatus } from '@/lib/modules/orders/components/shop/order-status'
import { getFormats } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('orders.shop'))('your_order'), robots: { index: false } }
}

export default async function OrderPage({ params }: PageProps<'key'>) {
  const [order, t, formats] = await Promise.all([
    read(getOrderByKey, { access_key: (await params).key }),
    getTranslations('orders.shop'),
    getFormats(),
  ])
  return (
    <ShopPage
      title={t(order.status === 'pending' ? 'thank_you' : 'your_order')}
      text={t('placed_on', { number: order.order_number, date: formats.date(order.created_at) })}
      width="medium"
    >
      <OrderStatus order={order} />
    </ShopPage>
  )
}
