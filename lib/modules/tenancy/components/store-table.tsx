'use client'

import { Plus, Store } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { ExternalLink } from '@/components/shell/external-link'
import { PageHeader } from '@/components/shell/page'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell, TableRows } from '@/components/shell/table/table-rows'
import type { Column, ListReply } from '@/components/shell/table/table-types'
import { ButtonLink } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { Time } from '@/components/ui/formatted'
import { Avatar } from '@/components/ui/thumbnail'
import type { StoreView } from '../shapes/stores'
import { StateBadges, useStateFilters } from './state-badges'

function useStoreList(merchantId?: number) {
  const t = useTranslations('tenancy')
  const { href, can } = useDashboard()
  const add = can('stores.manage') && (
    <ButtonLink
      href={href(`/stores/new${merchantId ? `?merchant=${merchantId}` : ''}`)}
      variant={merchantId ? 'secondary' : 'primary'}
    >
      <Plus />
      {t('stores.new')}
    </ButtonLink>
  )
  const columns: Column<StoreView>[] = [
    {
      header: t('fields.name'),
      sort: 'name',
      cell: ({ name, store_code }) => (
        <NameCell lead={<Avatar name={name} />} name={name} detail={store_code} />
      ),
    },
    {
      header: t('fields.shop_address'),
      from: 'md',
      cell: (store) => <ExternalLink href={store.storefront_url} />,
    },
    { header: t('fields.status'), cell: (store) => <StateBadges {...store} /> },
  ]
  return {
    add,
    columns,
    empty: { icon: <Store />, title: t('stores.empty'), text: t('stores.empty_text') },
    rowKey: (store: StoreView) => store.id,
    rowHref: (store: StoreView) => href(`/stores/${store.id}`),
  }
}

export function StoreTable({
  initial,
  totals,
}: {
  initial: ListReply<'stores', StoreView>
  totals: ReactNode
}) {
  const filters = useStateFilters()
  const t = useTranslations('tenancy')
  const { add, columns, empty, ...rows } = useStoreList()
  return (
    <>
      <PageHeader title={t('menu.stores')}>{add}</PageHeader>
      {totals}
      <DataTable
        filters={[filters.store, filters.verified]}
        {...rows}
        path="/stores"
        items="stores"
        initial={initial}
        defaultSort="-created_at"
        searchLabel={t('stores.search')}
        empty={{ ...empty, action: add }}
        columns={[
          ...columns,
          {
            header: t('fields.merchant'),
            from: 'sm',
            cell: (store) => <NameCell name={store.merchant_name} detail={store.platform_name} />,
          },
          {
            header: t('fields.created'),
            from: 'xl',
            sort: 'created_at',
            cell: (store) => <Time value={store.created_at} />,
          },
        ]}
      />
    </>
  )
}

/** A short list: one merchant's stores, or the newest of all. */
export function StoreCard({ merchantId, stores }: { merchantId?: number; stores: StoreView[] }) {
  const t = useTranslations('tenancy')
  const { add, empty, ...rows } = useStoreList(merchantId)
  return (
    <Card title={t('menu.stores')} action={add} flush>
      {stores.length > 0 ? <TableRows {...rows} rows={stores} /> : <EmptyState {...empty} />}
    </Card>
  )
}
