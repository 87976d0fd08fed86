import { getTranslations } from 'next-intl/server'
import { Pager } from '@/components/account/shop-parts'
import { accountFrame } from '@/lib/modules/contracts'
import { listOrders } from '@/lib/modules/orders/api/storefront'
import { OrderHistory } from '@/lib/modules/orders/components/shop/order-history'
import { titled } from '@/lib/next/page-text'
import { listInput, type PageProps, read } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('orders.menu.orders')

const PATH = '/account/orders'

export default async function OwnOrdersPage({ searchParams }: PageProps) {
  const [{ orders, ...page }, t] = await Promise.all([
    read(listOrders, await listInput(listOrders, searchParams, 10)),
    getTranslations('orders'),
  ])
  const children = (
    <>
      <OrderHistory orders={orders} />
      <Pager path={PATH} page={page} />
    </>
  )
  return <StorefrontSlot slot={accountFrame} props={{ path: PATH, title: t('menu.orders'), children }} />
}
