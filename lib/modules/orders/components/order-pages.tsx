import { getTranslations } from 'next-intl/server'
import { DownloadLink } from '@/components/shell/download-link'
import { PageHeader } from '@/components/shell/page'
import { Time } from '@/components/ui/formatted'
import { can } from '@/lib/kernel/actors'
import { isClosedPage } from '@/lib/kernel/menus'
import { orderPanels } from '@/lib/modules/contracts'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { type PageProps, read, readList, signedInCall } from '@/lib/next/read'
import * as admin from '../api/admin'
import * as store from '../api/store'
import { PaymentBadge, StatusBadge } from './order-badges'
import { OrderDetail } from './order-detail'
import { OrderSteps } from './order-steps'
import { OrderTable } from './order-table'

// For a store's staff, and for admins, who only look.

export async function OrdersPage({ searchParams }: PageProps) {
  const [{ surface }, t] = await Promise.all([signedInCall(), getTranslations('orders')])
  const initial = await (surface === 'admin'
    ? readList(admin.listOrders, searchParams)
    : readList(store.listOrders, searchParams))
  return (
    <>
      <PageHeader title={t('menu.orders')}>
        {surface === 'store' && (
          <DownloadLink path="/orders/export" withFilters isCsv>
            {t('export')}
          </DownloadLink>
        )}
      </PageHeader>
      <OrderTable initial={initial} />
    </>
  )
}

export async function OrderPage({ params }: PageProps<'id'>) {
  const [{ ctx, surface, href }, t, { id }] = await Promise.all([
    signedInCall(),
    getTranslations('orders'),
    params,
  ])
  const isOwn = surface === 'store'
  const order = await (isOwn
    ? read(store.getOrder, { id: Number(id) })
    : read(admin.getOrder, { id: Number(id) }))
  const opensCustomers =
    isOwn && can(ctx.actor, 'customers.view') && !isClosedPage(ctx, 'store', '/customers')
  const customerHref =
    opensCustomers && order.customer_id ? href(`/customers/${order.customer_id}`) : undefined
  return (
    <>
      <PageHeader
        title={order.order_number}
        description={
          <>
            {'store_name' in order && `${order.store_name} · `}
            <Time value={order.created_at} withTime />
          </>
        }
        badges={
          <>
            <PaymentBadge order={order} />
            <StatusBadge order={order} />
          </>
        }
        back={{ href: href('/orders'), label: t('menu.orders') }}
      >
        {isOwn && <OrderSteps order={order} />}
      </PageHeader>
      <OrderDetail {...{ order, isOwn, customerHref }}>
        {isOwn && <DashboardSlot slot={orderPanels} props={{ orderId: order.id }} />}
      </OrderDetail>
    </>
  )
}
