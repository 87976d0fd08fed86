import { useTranslations } from 'next-intl'
import { CopyValue } from '@/components/ui/copy-value'
import type { DnsRecord, DomainView } from '../shapes'
import { Finding, topicsOf } from './findings'

function Records({ domain, purpose }: { domain: DomainView; purpose: DnsRecord['purpose'] }) {
  const t = useTranslations('domains.records')
  return domain.records
    .filter((record) => record.purpose === purpose)
    .map(({ type, name, value }) => (
      <fieldset
        key={value}
        aria-label={t('label', { type })}
        className="grid min-w-0 grid-cols-1 gap-1 @xl:grid-cols-[5rem_minmax(0,1fr)_minmax(0,1fr)] @xl:gap-2"
      >
        <dl className="rounded-control bg-sunken px-3 py-2 @xl:content-center">
          <dt className="text-xs text-muted">{t('type')}</dt>
          <dd className="font-mono text-sm">{type}</dd>
        </dl>
        <CopyValue label={t('name')} value={name} />
        <CopyValue label={t('value')} value={value} />
      </fieldset>
    ))
}

/** What to do where the provider refuses a CNAME, as it does at a root domain. */
function WithoutCname({ domain }: { domain: DomainView }) {
  const t = useTranslations('domains.records')
  if (!domain.records.some((record) => record.purpose === 'routing_alternative')) {
    const isRoot = domain.domain.split('.').length === 2
    const hasCname = domain.records.some((record) => record.type === 'CNAME')
    return (
      isRoot &&
      hasCname && <p className="text-[0.8125rem] text-muted">{t('root_hint', { domain: domain.name })}</p>
    )
  }
  return (
    <details>
      <summary className="cursor-pointer text-[0.8125rem] text-muted hover:text-ink">
        {t('alternative')}
      </summary>
      <div className="mt-3 flex flex-col gap-3">
        <Records domain={domain} purpose="routing_alternative" />
      </div>
    </details>
  )
}

/** The records to enter, each with what the last check found of it. */
export function SetupSteps({ domain }: { domain: DomainView }) {
  const t = useTranslations('domains.steps')
  return (
    <ol className="@container flex flex-col gap-6">
      {topicsOf(domain).map((topic, index) => (
        <li key={topic} className="flex flex-col gap-3">
          <div>
            <h3 className="text-sm font-medium">
              {index + 1}. {t(`${topic}.title`)}
            </h3>
            <p className="mt-0.5 text-[0.8125rem] text-muted">{t(`${topic}.text`)}</p>
          </div>
          <Records domain={domain} purpose={topic} />
          {topic === 'routing' && <WithoutCname domain={domain} />}
          <Finding domain={domain} topic={topic} />
        </li>
      ))}
    </ol>
  )
}
