'use client'

import { Building2, Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { PageHeader } from '@/components/shell/page'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { ListReply } from '@/components/shell/table/table-types'
import { ButtonLink } from '@/components/ui/button'
import { Time } from '@/components/ui/formatted'
import { Avatar } from '@/components/ui/thumbnail'
import type { MerchantView } from '../shapes/merchants'
import { StateBadges, useStateFilters } from './state-badges'

export function MerchantTable({
  initial,
  totals,
}: {
  initial: ListReply<'merchants', MerchantView>
  totals: ReactNode
}) {
  const filters = useStateFilters()
  const t = useTranslations('tenancy')
  const { href, can } = useDashboard()
  const add = can('merchants.manage') && (
    <ButtonLink href={href('/merchants/new')} variant="primary">
      <Plus />
      {t('merchants.new')}
    </ButtonLink>
  )
  return (
    <>
      <PageHeader title={t('menu.merchants')}>{add}</PageHeader>
      {totals}
      <DataTable
        filters={[filters.active, filters.verified]}
        path="/merchants"
        items="merchants"
        initial={initial}
        defaultSort="-created_at"
        searchLabel={t('merchants.search')}
        rowKey={(merchant) => merchant.id}
        rowHref={(merchant) => href(`/merchants/${merchant.id}`)}
        empty={{
          icon: <Building2 />,
          title: t('merchants.empty'),
          text: t('merchants.empty_text'),
          action: add,
        }}
        columns={[
          {
            header: t('fields.name'),
            sort: 'name',
            cell: ({ name, contact_email }) => (
              <NameCell lead={<Avatar name={name} />} name={name} detail={contact_email} />
            ),
          },
          { header: t('fields.owner'), from: 'xl', cell: (merchant) => merchant.owner_name },
          { header: t('fields.status'), cell: (merchant) => <StateBadges {...merchant} /> },
          {
            header: t('fields.created'),
            from: 'md',
            sort: 'created_at',
            cell: (merchant) => <Time value={merchant.created_at} />,
          },
          {
            header: t('menu.stores'),
            sort: 'store_count',
            from: 'sm',
            alignEnd: true,
            cell: (merchant) => merchant.store_count,
          },
        ]}
      />
    </>
  )
}
