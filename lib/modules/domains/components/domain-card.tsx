'use client'

import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { CARD } from '@/components/ui/card'
import { Time } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import type { DomainView } from '../shapes'
import { DomainBadges } from './domain-badges'
import { DomainButtons } from './domain-buttons'
import { CheckTimes } from './findings'
import { SetupSteps } from './setup-steps'

export function DomainCard({ domain }: { domain: DomainView }) {
  const [t, { can }] = [useTranslations('domains'), useDashboard()]
  const { expires_at, last_check } = domain
  const needsWork = !domain.is_reachable || last_check?.ownership !== 'found'
  return (
    <section aria-label={domain.name} className={CARD}>
      <header className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 p-4 sm:px-5">
        <div className="flex min-w-0 flex-col gap-1">
          <div className="flex flex-wrap items-center gap-2">
            <h2 className="min-w-0 font-semibold wrap-anywhere">{domain.name}</h2>
            <DomainBadges domain={domain} />
          </div>
          <CheckTimes domain={domain} />
        </div>
        {can('domains.manage') && <DomainButtons domain={domain} />}
      </header>
      {domain.status === 'lost' && (
        <Notice tone="danger" className="mx-4 mb-4 sm:mx-5">
          {t('lost')}
        </Notice>
      )}
      {domain.is_primary && (last_check?.routing === 'elsewhere' || last_check?.routing === 'nowhere') && (
        <Notice tone="danger" className="mx-4 mb-4 sm:mx-5">
          {t('primary.broken')}
        </Notice>
      )}
      <details open={needsWork} className="border-t">
        <summary className="cursor-pointer px-4 py-3 text-sm font-medium sm:px-5">
          {t('records.title')}
        </summary>
        <div className="flex flex-col gap-5 px-4 pt-1 pb-5 sm:px-5">
          <SetupSteps domain={domain} />
          {expires_at && (
            <p className="text-[0.8125rem] text-muted">
              {t.rich('expires', { time: () => <Time value={expires_at} /> })}
            </p>
          )}
        </div>
      </details>
    </section>
  )
}
