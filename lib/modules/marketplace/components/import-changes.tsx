import { useQuery } from '@tanstack/react-query'
import { ArrowRight, CircleCheck } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { ListReply } from '@/components/shell/table/table-types'
import { Badge } from '@/components/ui/badge'
import { useFormats } from '@/components/ui/formatted'
import { PAGE_SIZE } from '@/lib/routing/paging'
import type { Change, ChangeView, ImportDetail } from '../shapes'
import { useFieldLabel } from './use-field-label'

const SHOWN_FIELDS = 5

function Fields({ change: { outcome, fields }, currency }: { change: ChangeView; currency: string }) {
  const [t, labelOf, formats] = [useTranslations('marketplace.changes'), useFieldLabel(), useFormats()]
  function text(field: string, value: Change['before']) {
    if (typeof value === 'boolean') return t(value ? 'yes' : 'no')
    if (typeof value === 'number')
      return field.endsWith('price') ? formats.money(value, currency) : formats.number(value)
    return value && field.endsWith('_at') ? formats.dateTime(value) : (value ?? '—')
  }
  return (
    <ul
      className={`flex gap-x-4 gap-y-0.5 text-[0.8125rem] font-normal ${outcome === 'created' ? 'flex-wrap' : 'flex-col'}`}
    >
      {fields.slice(0, SHOWN_FIELDS).map(({ field, variant, before, after }) => (
        <li key={field + variant} className="wrap-anywhere">
          <span className="text-muted">{[variant, labelOf(field)].filter(Boolean).join(' · ')} </span>
          {outcome === 'updated' && (
            <>
              <del className="text-muted no-underline">{text(field, before)}</del>
              <ArrowRight className="mx-1 inline size-3 text-muted" />
            </>
          )}
          <ins className="no-underline">{text(field, after)}</ins>
        </li>
      ))}
      {fields.length > SHOWN_FIELDS && (
        <li className="text-muted">{t('more', { count: fields.length - SHOWN_FIELDS })}</li>
      )}
    </ul>
  )
}

export function ImportChanges({ found }: { found: ImportDetail }) {
  const [t, { api }] = [useTranslations('marketplace'), useDashboard()]
  const path = `/imports/${found.id}/changes`
  const { data } = useQuery({
    queryKey: [path, 'first'],
    queryFn: ({ signal }) =>
      api<ListReply<'changes', ChangeView>>(`${path}?limit=${PAGE_SIZE}`, undefined, signal),
  })
  if (!data) return <div className="h-64 animate-pulse rounded-card bg-ink/5" />
  const outcomes = (['created', 'updated'] as const).map((value) => ({ value, label: t(`changes.${value}`) }))
  const listed = data.total < found.created + found.updated
  return (
    <>
      <DataTable<'changes', ChangeView>
        path={path}
        items="changes"
        initial={data}
        defaultSort="id"
        searchLabel={t('changes.search')}
        filters={[{ name: 'outcome', label: t('changes.any'), options: outcomes }]}
        rowKey={({ id }) => id}
        empty={{
          icon: <CircleCheck />,
          title: t('summary.nothing'),
          text: found.unchanged > 0 ? t('changes.all_same') : undefined,
        }}
        columns={[
          {
            header: t(`kinds.${found.kind}`),
            cell: (change) => (
              <>
                <NameCell name={change.label} />
                <Fields change={change} currency={found.currency} />
              </>
            ),
          },
          {
            header: t('changes.title'),
            alignEnd: true,
            cell: ({ outcome }) => (
              <Badge tone={outcome === 'created' ? 'success' : 'accent'}>{t(`changes.${outcome}`)}</Badge>
            ),
          },
        ]}
      />
      {listed && (
        <p className="text-center text-[0.8125rem] text-muted">{t('changes.cut', { count: data.total })}</p>
      )}
    </>
  )
}
