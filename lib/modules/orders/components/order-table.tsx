'use client'

import { Inbox } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell, TableRows } from '@/components/shell/table/table-rows'
import type { Column, Filter, ListReply } from '@/components/shell/table/table-types'
import { Badge } from '@/components/ui/badge'
import { ButtonLink } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { Money, Time } from '@/components/ui/formatted'
import type { ListedOrderView } from '../shapes'
import { ATTENTION, ORDER_STATUSES, PAYMENT_STATUSES } from '../states'
import { PaymentBadge, StatusBadge } from './order-badges'

function useOrderList() {
  const t = useTranslations('orders')
  const { href } = useDashboard()
  const columns: Column<ListedOrderView>[] = [
    {
      header: t('order'),
      cell: (order) => (
        <NameCell
          name={<span className="whitespace-nowrap">{order.order_number}</span>}
          detail={[order.store_name, order.customer_name].filter(Boolean).join(' · ')}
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
    {
      header: t('status'),
      cell: (order) => (
        <span className="flex flex-wrap gap-1">
          <StatusBadge order={order} />
          {order.attention.map((kind) => (
            <Badge key={kind} tone="danger">
              {t(`attention.${kind}`)}
            </Badge>
          ))}
        </span>
      ),
    },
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
    rowKey: (order: ListedOrderView) => order.id,
    rowHref: (order: ListedOrderView) => href(`/orders/${order.id}`),
  }
}

function useStoreFilter(): Filter[] {
  const [t, { api, surface, can }] = [useTranslations('orders'), useDashboard()]
  if (surface !== 'admin' || !can('stores.view')) return []
  type Store = { id: number; name: string; store_code: string }
  const pickable = ({ id, name, store_code }: Store) => ({ id, label: name, detail: store_code })
  const search = async (search: string) =>
    (await api<{ stores: Store[] }>(`/stores?${new URLSearchParams({ search, limit: '20' })}`)).stores.map(
      pickable,
    )
  return [
    {
      kind: 'pick',
      name: 'store_id',
      label: t('all_stores'),
      search,
      find: async (id) => pickable(await api<Store>(`/stores/${id}`)),
    },
  ]
}

export function OrderTable({ initial }: { initial: ListReply<'orders', ListedOrderView> }) {
  const t = useTranslations('orders')
  const common = useTranslations('common')
  const waiting = (['any', ...ATTENTION] as const).map((value) => ({ value, label: t(`attention.${value}`) }))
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
        ...useStoreFilter(),
        {
          name: 'status',
          label: t('any_status'),
          options: [{ value: 'open', label: t('metrics.open') }, ...statuses],
        },
        { name: 'payment_status', label: t('any_payment'), options: payments },
        { name: 'attention', label: t('attention.all'), options: waiting },
        { name: 'from', kind: 'date', label: common('from') },
        { name: 'to', kind: 'date', label: common('until') },
      ]}
    />
  )
}

export function RecentOrders({ orders }: { orders: ListedOrderView[] }) {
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
