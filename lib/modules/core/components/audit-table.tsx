'use client'

import { ScrollText } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { PageHeader } from '@/components/shell/page'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { Column, ListReply } from '@/components/shell/table/table-types'
import { Time } from '@/components/ui/formatted'
import type { AuditAction } from '../api/audit-operations'
import type { AuditEntryView } from '../shapes'
import { ChangeSummary } from './audit-changes'
import { AuditEntryDialog } from './audit-entry-dialog'
import { useAuditFilters } from './audit-filters'

interface AuditTableProps {
  initial: ListReply<'entries', AuditEntryView>
  actions: AuditAction[]
}

export function AuditTable({ initial, actions }: AuditTableProps) {
  const t = useTranslations()
  const { surface } = useDashboard()
  const filters = useAuditFilters(actions)
  const [shown, setShown] = useState<AuditEntryView>()

  const tenant: Column<AuditEntryView> = {
    header: t('core.log.concerns'),
    from: 'md',
    cell: ({ store_name, merchant_name }) => (
      <span className="line-clamp-2 wrap-anywhere">{store_name ?? merchant_name}</span>
    ),
  }
  const columns: Column<AuditEntryView>[] = [
    {
      header: t('core.log.what'),
      cell: (entry) => <NameCell name={entry.label} detail={entry.subject_name} />,
    },
    {
      header: t('core.log.changes'),
      from: 'xl',
      cell: ({ before, after, changes }) => before && after && <ChangeSummary changes={changes} />,
    },
    {
      header: t('core.log.who'),
      from: 'sm',
      cell: (entry) => <NameCell name={entry.user_name} detail={t(`shell.surfaces.${entry.surface}`)} />,
    },
    ...(surface === 'store' ? [] : [tenant]),
    {
      header: t('core.log.when'),
      sort: 'created_at',
      alignEnd: true,
      cell: ({ created_at, user_name }) => (
        <span className="text-[0.8125rem] text-muted">
          <Time value={created_at} withTime />
          <span className="line-clamp-1 break-all sm:hidden">{user_name}</span>
        </span>
      ),
    },
  ]

  return (
    <>
      <PageHeader title={t('core.menu.audit')} description={t(`core.log.intro.${surface}`)} />
      <DataTable
        path="/audit"
        items="entries"
        initial={initial}
        defaultSort="-created_at"
        searchLabel={t('core.log.search')}
        filters={filters}
        columns={columns}
        rowKey={(entry) => entry.id}
        onOpen={(entry) => setShown(entry)}
        empty={{ icon: <ScrollText />, title: t('core.log.empty'), text: t('core.log.empty_text') }}
      />
      {shown && <AuditEntryDialog entry={shown} onClose={() => setShown(undefined)} />}
    </>
  )
}
