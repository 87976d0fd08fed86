'use client'

import { Building2, Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { PageHeader } from '@/components/shell/page'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { ListReply } from '@/components/shell/table/table-types'
import { ButtonLink } from '@/components/ui/button'
import { Time } from '@/components/ui/formatted'
import { Avatar } from '@/components/ui/thumbnail'
import type { MerchantView } from '../shapes'

export function MerchantTable({ initial }: { initial: ListReply<'merchants', MerchantView> }) {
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
      <DataTable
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
          { header: t('fields.owner'), from: 'md', cell: (merchant) => merchant.owner_email },
          {
            header: t('fields.created'),
            from: 'sm',
            sort: 'created_at',
            cell: (merchant) => <Time value={merchant.created_at} />,
          },
          {
            header: t('menu.stores'),
            sort: 'store_count',
            alignEnd: true,
            cell: (merchant) => merchant.store_count,
          },
        ]}
      />
    </>
  )
}
