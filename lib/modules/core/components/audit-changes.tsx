import { ArrowRight } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useFormats } from '@/components/ui/formatted'
import type { Change } from '../shapes'

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/

function useValueText() {
  const [t, formats] = [useTranslations('core.log'), useFormats()]
  return (value: Change['before'], path: string) => {
    if (value === null) return t('nothing')
    if (typeof value === 'boolean') return t(value ? 'yes' : 'no')
    if (typeof value === 'number') return /(^|[._])id$/.test(path) ? String(value) : formats.number(value)
    return INSTANT.test(value) && !Number.isNaN(Date.parse(value)) ? formats.dateTime(value) : value
  }
}

/** The first change on one line, for a table's row. */
export function ChangeSummary({ changes: [first, ...others] }: { changes: Change[] }) {
  const [t, text] = [useTranslations('core.log'), useValueText()]
  if (!first) return null
  return (
    <span className="block max-w-64 text-[0.8125rem]">
      <span className="line-clamp-1 break-all text-muted">
        {others.length > 0 ? t('and_more', { field: first.label, count: others.length }) : first.label}
      </span>
      <span suppressHydrationWarning className="line-clamp-1 break-all">
        {`${text(first.before, first.path)} → ${text(first.after, first.path)}`}
      </span>
    </span>
  )
}

/** `only` is for something that was created or deleted, and so has one side. */
export function ChangeList({ changes, only }: { changes: Change[]; only?: 'before' | 'after' }) {
  const [t, text] = [useTranslations('core.log'), useValueText()]
  const value = (change: Change, side: 'before' | 'after') => (
    <span
      className={`min-w-0 rounded px-1.5 py-0.5 whitespace-pre-line wrap-anywhere ${side === 'before' ? 'bg-danger/10' : 'bg-success/10'} ${change[side] === null ? 'italic' : ''}`}
    >
      <span className="sr-only">{t(side)} </span>
      {text(change[side], change.path)}
    </span>
  )
  return (
    <dl className="divide-y rounded-control border text-sm">
      {changes.map((change) => (
        <div key={change.path} className="px-3 py-2">
          <dt className="text-[0.8125rem] text-muted wrap-anywhere">{change.label}</dt>
          <dd className="mt-1 flex flex-wrap items-center gap-1.5">
            {value(change, only ?? 'before')}
            {!only && <ArrowRight className="size-3.5 text-muted" />}
            {!only && value(change, 'after')}
          </dd>
        </div>
      ))}
    </dl>
  )
}
