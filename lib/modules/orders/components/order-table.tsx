'use client'

import { Inbox } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell, TableRows } from '@/components/shell/table/table-rows'
import type { Column, ListReply } from '@/components/shell/table/table-types'
import { ButtonLink } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { Money, Time } from '@/components/ui/formatted'
import type { OrderView } from '../shapes'
import { ORDER_STATUSES, PAYMENT_STATUSES } from '../states'
import { PaymentBadge, StatusBadge } from './order-badges'

function useOrderList() {
  const t = useTranslations('orders')
  const { href } = useDashboard()
  const columns: Column<OrderView>[] = [
    {
      header: t('order'),
      cell: (order) => (
        <NameCell
          name={<span className="whitespace-nowrap">{order.order_number}</span>}
          detail={order.customer_name}
        />
      ),
    },
    {
      header: t('date'),
      sort: 'created_at',
      from: 'md',
      cell: (order) => <Time value={order.created_at} withTime />,
    },
    { header: t('payment'), from: 'sm', cell: (order) => <PaymentBadge order={order} /> },
    { header: t('status'), cell: (order) => <StatusBadge order={order} /> },
    {
      header: t('total'),
      sort: 'total',
      alignEnd: true,
      cell: ({ total, currency }) => <Money amount={total} currency={currency} />,
    },
  ]
  return {
    columns,
    empty: { icon: <Inbox />, title: t('empty'), text: t('empty_text') },
    rowKey: (order: OrderView) => order.id,
    rowHref: (order: OrderView) => href(`/orders/${order.id}`),
  }
}

export function OrderTable({ initial }: { initial: ListReply<'orders', OrderView> }) {
  const t = useTranslations('orders')
  const statuses = ORDER_STATUSES.map((value) => ({ value, label: t(`shop.status.${value}`) }))
  const payments = PAYMENT_STATUSES.map((value) => ({ value, label: t(`shop.payment_status.${value}`) }))
  return (
    <DataTable
      {...useOrderList()}
      path="/orders"
      items="orders"
      initial={initial}
      defaultSort="-created_at"
      searchLabel={t('search')}
      refreshMs={20_000}
      filters={[
        {
          name: 'status',
          label: t('any_status'),
          options: [{ value: 'open', label: t('metrics.open') }, ...statuses],
        },
        { name: 'payment_status', label: t('any_payment'), options: payments },
      ]}
    />
  )
}

export function RecentOrders({ orders }: { orders: OrderView[] }) {
  const t = useTranslations('orders')
  const { empty, ...list } = useOrderList()
  const all = (
    <ButtonLink href={useDashboard().href('/orders')} size="small" variant="ghost" className="-my-1.5">
      {t('view_all')}
    </ButtonLink>
  )
  return (
    <Card title={t('recent')} action={orders.length > 0 && all} flush>
      {orders.length > 0 ? <TableRows {...list} rows={orders} /> : <EmptyState {...empty} />}
    </Card>
  )
}
