import { CircleAlert, CircleCheck, Clock } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Time } from '@/components/ui/formatted'
import type { DomainView } from '../shapes'

export type Topic = 'ownership' | 'routing' | 'vercel'

export const topicsOf = (domain: DomainView): Topic[] =>
  domain.vercel ? ['ownership', 'routing', 'vercel'] : ['ownership', 'routing']

const ICONS = {
  good: <CircleCheck className="mt-0.5 size-4 text-success" />,
  waiting: <Clock className="mt-0.5 size-4 text-muted" />,
  bad: <CircleAlert className="mt-0.5 size-4 text-warning" />,
}

function findingOf({ last_check: check, vercel }: DomainView, topic: Topic) {
  if (topic === 'vercel') {
    if (!vercel) return undefined
    const mood = vercel.status === 'ready' ? 'good' : vercel.status === 'queued' ? 'waiting' : 'bad'
    return { key: `vercel.${vercel.status}`, mood, quotes: vercel.error ? [vercel.error] : [] } as const
  }
  if (!check) return undefined
  if (topic === 'routing') {
    const mood = check.routing === 'here' ? 'good' : 'bad'
    return { key: `routing.${check.routing}`, mood, quotes: check.other_targets } as const
  }
  const mood = check.ownership === 'found' ? 'good' : 'bad'
  return {
    key: `ownership.${check.ownership}`,
    mood,
    quotes: mood === 'good' ? [] : check.other_values,
  } as const
}

/** What the last check found on one topic, with the values that it found instead of the right one. */
export function Finding({ domain, topic }: { domain: DomainView; topic: Topic }) {
  const t = useTranslations('domains.findings')
  const finding = findingOf(domain, topic)
  if (!finding) return null
  return (
    <div className="flex gap-2 text-sm">
      {ICONS[finding.mood]}
      <div className="min-w-0 flex-1">
        <p>{t(finding.key)}</p>
        {[...new Set(finding.quotes)].map((quote) => (
          <p key={quote} className="mt-0.5 font-mono text-[0.8125rem] text-muted wrap-anywhere">
            {quote}
          </p>
        ))}
      </div>
    </div>
  )
}

export function CheckTimes({ domain: { last_check, next_check_at } }: { domain: DomainView }) {
  const t = useTranslations('domains')
  const time = (value: string) => ({ time: () => <Time value={value} withTime /> })
  return (
    <p className="flex flex-wrap gap-x-4 text-[0.8125rem] text-muted">
      <span>{last_check ? t.rich('checked', time(last_check.at)) : t('never_checked')}</span>
      {next_check_at && <span>{t.rich('next_check', time(next_check_at))}</span>}
    </p>
  )
}
