import type { Metadata } from 'next'
import { getTranslations } from 'next-intl/server'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopPage, TEXT_LINK } from '@/components/storefront/shop-page'
import { orderSections } from '@/lib/modules/contracts'
import { getOrderByKey } from '@/lib/modules/orders/api/storefront'
import { OrderStatus } from '@/lib/modules/orders/components/shop/order-status'
import { currentCall } from '@/lib/next/current-call'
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
  const toAccount = (await currentCall()).ctx.actor.kind === 'customer' && (
    <ShopLink to="/account/orders" className={`${TEXT_LINK} py-1 text-sm`}>
      {t('all_orders')}
    </ShopLink>
  )
  return (
    <ShopPage
      title={t(order.payment.can_pay_online ? 'almost_there' : isFresh ? 'thank_you' : 'your_order')}
      text={t('placed_on', { number: order.order_number, date: formats.date(order.created_at) })}
      aside={toAccount}
      width="medium"
    >
      <OrderStatus order={order}>
        <StorefrontSlot slot={orderSections} props={{ accessKey: order.access_key }} />
      </OrderStatus>
    </ShopPage>
  )
}
