'use client'

import { Users } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { Column, Filter, ListReply } from '@/components/shell/table/table-types'
import { Money, Time } from '@/components/ui/formatted'
import { Avatar } from '@/components/ui/thumbnail'
import { MARKETING_STATES } from '../choices'
import type { CustomerView } from '../shapes'
import { DeactivatedBadge, MarketingBadge, TAG } from './customer-badges'
import { BulkTagDialog } from './tag-dialogs'

const TAGS_SHOWN = 2

function useColumns(): Column<CustomerView>[] {
  const t = useTranslations('customers')
  return [
    {
      header: t('list.name'),
      sort: 'name',
      cell: ({ first_name, last_name, email, is_active }) => {
        const name = `${first_name} ${last_name}`
        return (
          <NameCell
            lead={
              <span className="max-sm:hidden">
                <Avatar name={name} />
              </span>
            }
            name={
              <>
                {name} {!is_active && <DeactivatedBadge />}
              </>
            }
            detail={email}
          />
        )
      },
    },
    {
      header: t('tags.title'),
      from: 'xl',
      cell: ({ tags }) => (
        <span className="flex flex-wrap items-center gap-1 text-xs">
          {tags.slice(0, TAGS_SHOWN).map((tag) => (
            <span key={tag} className={TAG}>
              {tag}
            </span>
          ))}
          {tags.length > TAGS_SHOWN && <span className="text-muted">+{tags.length - TAGS_SHOWN}</span>}
        </span>
      ),
    },
    {
      header: t('marketing.title'),
      from: 'xl',
      cell: ({ marketing }) => <MarketingBadge state={marketing} />,
    },
    {
      header: t('list.since'),
      sort: 'created_at',
      from: 'md',
      cell: ({ created_at }) => <Time value={created_at} />,
    },
    {
      header: t('list.last_order'),
      sort: 'last_order_at',
      from: 'md',
      cell: ({ last_order_at }) => (last_order_at ? <Time value={last_order_at} /> : '–'),
    },
    {
      header: t('list.orders'),
      sort: 'order_count',
      from: 'sm',
      alignEnd: true,
      cell: ({ order_count }) => order_count,
    },
    {
      header: t('list.spent'),
      sort: 'total_spent',
      alignEnd: true,
      cell: ({ total_spent, currency }) => <Money amount={total_spent} currency={currency} />,
    },
  ]
}

interface CustomerTableProps {
  initial: ListReply<'customers', CustomerView>
  segments: { id: number; name: string }[]
  tags: string[]
}

export function CustomerTable({ initial, segments, tags }: CustomerTableProps) {
  const [t, { href, can }] = [useTranslations('customers'), useDashboard()]
  const filters = [
    {
      name: 'segment_id',
      label: t('list.any_segment'),
      options: segments.map(({ id, name }) => ({ value: String(id), label: name })),
    },
    { name: 'tag', label: t('list.any_tag'), options: tags.map((tag) => ({ value: tag, label: tag })) },
    {
      name: 'marketing',
      label: t('list.any_consent'),
      options: MARKETING_STATES.map((value) => ({ value, label: t(`marketing.states.${value}`) })),
    },
    {
      name: 'status',
      label: t('list.any_status'),
      options: (['active', 'deactivated'] as const).map((value) => ({ value, label: t(`list.${value}`) })),
    },
  ] satisfies Filter[]
  return (
    <DataTable<'customers', CustomerView>
      path="/customers"
      items="customers"
      initial={initial}
      defaultSort="-created_at"
      searchLabel={t('list.search')}
      rowKey={(customer) => customer.id}
      rowHref={(customer) => href(`/customers/${customer.id}`)}
      empty={{ icon: <Users />, title: t('list.empty'), text: t('list.empty_text') }}
      columns={useColumns()}
      filters={filters.filter(({ options }) => options.length > 0)}
      bulkActions={(can('customers.manage') ? (['add', 'remove'] as const) : []).map((change) => ({
        label: t(`tags.${change}`),
        dialog: (rows, onClose, onSaved) => (
          <BulkTagDialog {...{ change, onClose, onSaved }} customers={rows} known={tags} />
        ),
      }))}
    />
  )
}
