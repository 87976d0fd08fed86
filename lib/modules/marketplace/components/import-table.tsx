'use client'

import { FileUp } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DownloadLink } from '@/components/shell/download-link'
import { Picker } from '@/components/shell/form/picker'
import { PageHeader } from '@/components/shell/page'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { ListReply } from '@/components/shell/table/table-types'
import { Button, ButtonLink } from '@/components/ui/button'
import { Dialog } from '@/components/ui/dialog'
import { Field } from '@/components/ui/field'
import { Time } from '@/components/ui/formatted'
import { type ImportView, SOURCES, STATUSES } from '../shapes'
import { ImportStatus, useImportSummary } from './import-status'

type Row = ImportView & { store_name: string }

/** An admin first says which store the file is for. */
function ChooseStore() {
  const [t, { api, href }, router] = [useTranslations('marketplace'), useDashboard(), useRouter()]
  const [open, setOpen] = useState(false)
  async function search(text: string) {
    const { stores } = await api<{ stores: { id: number; name: string; store_code: string }[] }>(
      `/stores?${new URLSearchParams({ search: text, limit: '20' })}`,
    )
    return stores.map(({ id, name, store_code }) => ({ id, label: name, detail: store_code }))
  }
  const trigger = (
    <Button variant="primary">
      <FileUp />
      {t('new.title')}
    </Button>
  )
  return (
    <Dialog trigger={trigger} title={t('new.title')} open={open} onOpenChange={setOpen}>
      <Field label={t('list.store')}>
        {(control) => (
          <Picker
            {...control}
            search={search}
            onChange={(id) => router.push(href(`/stores/${id}/imports/new`))}
          />
        )}
      </Field>
    </Dialog>
  )
}

export function ImportTable({ initial }: { initial: ListReply<'imports', Row> }) {
  const [t, { href, can, surface }, summary] = [
    useTranslations('marketplace'),
    useDashboard(),
    useImportSummary(),
  ]
  const isAdmin = surface === 'admin'
  const begin = isAdmin ? (
    <ChooseStore />
  ) : (
    <ButtonLink href={href('/imports/new')} variant="primary">
      <FileUp />
      {t('new.title')}
    </ButtonLink>
  )
  const add = can('imports.manage') && begin
  const detailOf = ({ store_name, kind, format }: Row) =>
    [isAdmin && store_name, t(`kinds.${kind}`), format && t(`formats.${format}`)].filter(Boolean).join(' · ')

  return (
    <>
      <PageHeader title={t('menu.imports')}>
        {!isAdmin && can('products.view') && (
          <DownloadLink isCsv path="/exports/products">
            {t('list.export')}
          </DownloadLink>
        )}
        {add}
      </PageHeader>
      <DataTable<'imports', Row>
        path="/imports"
        items="imports"
        initial={initial}
        defaultSort="-id"
        refreshMs={5000}
        searchLabel={t('list.search')}
        filters={[
          {
            name: 'status',
            label: t('list.any_status'),
            options: STATUSES.map((value) => ({ value, label: t(`status.${value}`) })),
          },
          {
            name: 'source',
            label: t('list.any_source'),
            options: SOURCES.map((value) => ({ value, label: t(`sources.${value}`) })),
          },
        ]}
        rowKey={({ id }) => id}
        rowHref={({ id, store_id }) => href(`${isAdmin ? `/stores/${store_id}` : ''}/imports/${id}`)}
        empty={{ icon: <FileUp />, title: t('list.empty'), text: t('new.intro'), action: add }}
        columns={[
          { header: t('list.file'), cell: (row) => <NameCell name={row.name} detail={detailOf(row)} /> },
          { header: t('list.status'), cell: (row) => <ImportStatus of={row} /> },
          {
            header: t('list.result'),
            from: 'md',
            cell: (row) => <span className="line-clamp-2 text-muted">{summary(row)}</span>,
          },
          {
            header: t('facts.started'),
            from: 'sm',
            alignEnd: true,
            cell: (row) => <Time value={row.created_at} withTime />,
          },
        ]}
      />
    </>
  )
}
