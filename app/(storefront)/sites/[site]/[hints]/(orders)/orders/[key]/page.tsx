import type { Metadata } from 'next'
import { getTranslations } from 'next-intl/server'
import { ShopPage } from '@/components/storefront/shop-page'
import { orderSections } from '@/lib/modules/contracts'
import { getOrderByKey } from '@/lib/modules/orders/api/storefront'
import { OrderStatus } from '@/lib/modules/orders/components/shop/order-status'
import { getFormats } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('orders.shop'))('your_order'), robots: { index: false } }
}

export default async function OrderPage({ params, searchParams }: PageProps<'key'>) {
  const [order, t, formats] = await Promise.all([
    read(getOrderByKey, { access_key: (await params).key, refresh: 'returned' in (await searchParams) }),
    getTranslations('orders.shop'),
    getFormats(),
  ])
  const isFresh =
    order.status === 'pending' || (order.status !== 'cancelled' && 'returned' in (await searchParams))
  return (
    <ShopPage
      title={t(order.payment.can_pay_online ? 'almost_there' : isFresh ? 'thank_you' : 'your_order')}
      text={t('placed_on', { number: order.order_number, date: formats.date(order.created_at) })}
      width="medium"
    >
      <OrderStatus order={order}>
        <StorefrontSlot slot={orderSections} props={{ accessKey: order.access_key }} />
      </OrderStatus>
    </ShopPage>
  )
}
