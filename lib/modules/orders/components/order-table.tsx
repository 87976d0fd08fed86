'use client'

import { Inbox } from 'lucide-react'
import { useSearchParams } from 'next/navigation'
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

function useOrderList(withBuyer = true) {
  const t = useTranslations('orders')
  const { href } = useDashboard()
  const columns: Column<ListedOrderView>[] = [
    {
      header: t('order'),
      cell: (order) => (
        <NameCell
          name={<span className="whitespace-nowrap">{order.order_number}</span>}
          detail={withBuyer && [order.store_name, order.customer_name].filter(Boolean).join(' · ')}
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

/** Shown only while a link from a customer's page has narrowed the list to them. */
function useCustomerFilter(): Filter[] {
  const [t, { api, surface, can }, address] = [useTranslations('orders'), useDashboard(), useSearchParams()]
  if (surface !== 'store' || !can('customers.view') || !address.has('customer_id')) return []
  type Customer = { id: number; first_name: string; last_name: string; email: string }
  const pickable = ({ id, first_name, last_name, email }: Customer) => ({
    id,
    label: `${first_name} ${last_name}`,
    detail: email,
  })
  const search = async (search: string) =>
    (
      await api<{ customers: Customer[] }>(`/customers?${new URLSearchParams({ search, limit: '20' })}`)
    ).customers.map(pickable)
  const find = async (id: number) => pickable(await api<Customer>(`/customers/${id}`))
  return [{ kind: 'pick', name: 'customer_id', label: t('any_customer'), search, find }]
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
        ...useCustomerFilter(),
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

/** The store's latest, or one customer's. */
export function RecentOrders({ orders, customerId }: { orders: ListedOrderView[]; customerId?: number }) {
  const t = useTranslations('orders')
  const { empty, ...list } = useOrderList(!customerId)
  const all = (
    <ButtonLink
      href={useDashboard().href(customerId ? `/orders?customer_id=${customerId}` : '/orders')}
      size="small"
      variant="ghost"
      className="-my-1.5"
    >
      {t('view_all')}
    </ButtonLink>
  )
  return (
    <Card title={t('recent')} action={orders.length > 0 && all} flush>
      {orders.length > 0 ? (
        <TableRows {...list} rows={orders} />
      ) : (
        <EmptyState {...empty} text={customerId ? undefined : empty.text} />
      )}
    </Card>
  )
}
