import { useTranslations } from 'next-intl'
import { Card } from '@/components/ui/card'
import type { DomainView } from '../shapes'
import { DomainBadges } from './domain-badges'
import { CheckTimes, Finding, topicsOf } from './findings'

/** For an admin who is asked why a domain does not work. */
export function DomainsPanel({ domains }: { domains: DomainView[] }) {
  const t = useTranslations('domains')
  return (
    <Card title={t('name')} flush={domains.length > 0}>
      {domains.length === 0 ? (
        <p className="text-sm text-muted">{t('none_for_admin')}</p>
      ) : (
        <ul className="divide-y">
          {domains.map((domain) => (
            <li key={domain.id} className="flex flex-col gap-2 px-4 py-3 sm:px-5">
              <div className="flex flex-wrap items-center gap-2">
                <span className="min-w-0 text-sm font-medium wrap-anywhere">{domain.name}</span>
                <DomainBadges domain={domain} />
              </div>
              {!domain.is_reachable &&
                topicsOf(domain).map((topic) => <Finding key={topic} domain={domain} topic={topic} />)}
              <CheckTimes domain={domain} />
            </li>
          ))}
        </ul>
      )}
    </Card>
  )
}
