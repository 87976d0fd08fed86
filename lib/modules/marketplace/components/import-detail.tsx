'use client'

import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Columns, PageHeader } from '@/components/shell/page'
import { Totals } from '@/components/shell/totals'
import { Card, Facts } from '@/components/ui/card'
import { Time } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { type ImportDetail as Detail, isUnfinished } from '../shapes'
import { ColumnMapping } from './column-mapping'
import { ImportActions } from './import-actions'
import { ImportChanges } from './import-changes'
import { ImportIssues } from './import-issues'
import { ImportOptions, OptionsDialog } from './import-options'
import { ImportProgress, PictureProgress } from './import-progress'
import { ImportQuestions } from './import-questions'
import { ImportStatus, isPreview } from './import-status'

function Notices({ found, canChange }: { found: Detail; canChange: boolean }) {
  const t = useTranslations('marketplace.notices')
  const { failure, status, without_quantity, edits_kept, options } = found
  return (
    <>
      {failure && <Notice tone="danger">{failure.message}</Notice>}
      {isPreview(found) && <Notice>{t('preview')}</Notice>}
      {status === 'cancelled' && !found.dry_run && found.done > 0 && <Notice>{t('cancelled')}</Notice>}
      {status === 'completed' && edits_kept > 0 && <Notice>{t('edits_kept', { count: edits_kept })}</Notice>}
      {status === 'completed' && without_quantity > 0 && options.assumed_stock === 0 && (
        <Notice tone="warning">
          <div className="flex flex-wrap items-center justify-between gap-2">
            <p className="flex-1 basis-64">{t('without_quantity', { count: without_quantity })}</p>
            {canChange && <OptionsDialog found={found} label={t('give_stock')} />}
          </div>
        </Notice>
      )}
    </>
  )
}

function Side({ found, canChange }: { found: Detail; canChange: boolean }) {
  const t = useTranslations('marketplace')
  return (
    <>
      {found.kind === 'products' && found.source !== 'feed' && <ImportOptions {...{ found, canChange }} />}
      <Card title={t('facts.title')}>
        <Facts
          items={[
            [t('facts.format'), found.format && t(`formats.${found.format}`)],
            [t('facts.variants'), found.variants_created || null],
            [t('facts.pictures'), found.pictures.done || null],
            [t('facts.started'), <Time key="started" value={found.created_at} withTime />],
            [
              t('facts.by'),
              found.started_by ?? t(found.source === 'feed' ? 'facts.schedule' : 'facts.command'),
            ],
          ]}
        />
      </Card>
    </>
  )
}

/** What follows from one reading of the file, and so starts afresh with the next. */
function Reading({ found, back }: { found: Detail; back: string }) {
  const [t, { can }] = [useTranslations('marketplace'), useDashboard()]
  const [edits, setEdits] = useState<Record<string, string | null>>({})
  const isOver = !isUnfinished(found)
  const canChange = can('imports.manage') && found.source !== 'feed' && found.can_restart && isOver
  const counts = ['created', 'updated', 'unchanged', 'warning_count', 'error_count'] as const
  const mapping = isOver && found.columns.length > 0 && found.source !== 'feed' && (
    <ColumnMapping {...{ found, canChange, edits }} onEdit={setEdits} />
  )
  return (
    <>
      <PageHeader
        title={found.name}
        badges={<ImportStatus of={found} />}
        back={{ href: back, label: t('menu.imports') }}
      >
        <ImportActions found={found} isHeld={Object.keys(edits).length > 0} />
      </PageHeader>
      {found.total !== null && <Totals items={counts.map((name) => [t(`totals.${name}`), found[name]])} />}
      <Columns side={<Side {...{ found, canChange }} />}>
        {!isOver && <ImportProgress found={found} />}
        <Notices {...{ found, canChange }} />
        {can('imports.manage') && <ImportQuestions found={found} />}
        {found.pictures.waiting > 0 && <PictureProgress pictures={found.pictures} />}
        {found.issue_kinds.length > 0 && <ImportIssues found={found} />}
        {mapping}
        {isOver && found.done > 0 && <ImportChanges found={found} />}
      </Columns>
    </>
  )
}

export function ImportDetail({ initial, back }: { initial: Detail; back: string }) {
  const { api } = useDashboard()
  const { data: found } = useQuery({
    queryKey: ['import', initial.id],
    queryFn: ({ signal }) => api<Detail>(`/imports/${initial.id}`, undefined, signal),
    initialData: initial,
    refetchInterval: ({ state: { data } }) =>
      data && isUnfinished(data) ? 700 : Boolean(data?.pictures.waiting) && 3000,
  })
  return <Reading key={`${found.finished_at} ${JSON.stringify(found.options)}`} found={found} back={back} />
}
