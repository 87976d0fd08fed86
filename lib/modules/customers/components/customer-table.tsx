'use client'

import { Users } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { ListReply } from '@/components/shell/table/table-types'
import { Money, Time } from '@/components/ui/formatted'
import { Avatar } from '@/components/ui/thumbnail'
import type { CustomerView } from '../shapes'

export function CustomerTable({ initial }: { initial: ListReply<'customers', CustomerView> }) {
  const t = useTranslations('customers.list')
  return (
    <DataTable
      path="/customers"
      items="customers"
      initial={initial}
      defaultSort="-created_at"
      searchLabel={t('search')}
      rowKey={(customer) => customer.id}
      empty={{ icon: <Users />, title: t('empty'), text: t('empty_text') }}
      columns={[
        {
          header: t('name'),
          sort: 'name',
          cell: ({ first_name, last_name, email }) => {
            const name = `${first_name} ${last_name}`
            return <NameCell lead={<Avatar name={name} />} name={name} detail={email} />
          },
        },
        {
          header: t('since'),
          sort: 'created_at',
          from: 'md',
          cell: (customer) => <Time value={customer.created_at} />,
        },
        {
          header: t('orders'),
          sort: 'order_count',
          from: 'sm',
          alignEnd: true,
          cell: (customer) => customer.order_count,
        },
        {
          header: t('spent'),
          sort: 'total_spent',
          alignEnd: true,
          cell: ({ total_spent, currency }) => <Money amount={total_spent} currency={currency} />,
        },
      ]}
    />
  )
}
