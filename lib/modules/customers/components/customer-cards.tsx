import { useLocale, useTranslations } from 'next-intl'
import { TextLink } from '@/components/shell/text-link'
import { Badge } from '@/components/ui/badge'
import { CARD, Card, Facts } from '@/components/ui/card'
import { Time, useFormats } from '@/components/ui/formatted'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'
import { addressLines } from '@/lib/modules/contracts'
import type { CustomerDetailView } from '../shapes'
import { MarketingBadge, TAG } from './customer-badges'
import { ChangeConsent, EditContact } from './customer-dialogs'
import { EditTags } from './tag-dialogs'

export function CustomerFigures({ customer }: { customer: CustomerDetailView }) {
  const [t, formats] = [useTranslations('customers'), useFormats()]
  const { total_spent, order_count, average_order_value: average, last_order_at, currency } = customer
  const figures = [
    [t('detail.lifetime_value'), formats.money(total_spent, currency)],
    [t('list.orders'), formats.number(order_count)],
    [t('detail.average'), average === null ? '–' : formats.money(average, currency)],
    [t('list.last_order'), last_order_at ? formats.date(last_order_at) : '–'],
  ]
  return (
    <dl className={`${CARD} grid grid-cols-2 overflow-hidden sm:grid-cols-4`}>
      {figures.map(([label, value]) => (
        <div key={label} className="-mt-px -ml-px border-t border-l px-4 py-3.5 sm:px-5">
          <dt className="text-[0.8125rem] text-muted">{label}</dt>
          <dd className="text-xl font-semibold tracking-tight tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  )
}

interface SideProps {
  customer: CustomerDetailView
  mayChange: boolean
  languages: Language[]
  knownTags: string[]
  href(path: string): string
}

function Contact({ customer, mayChange, languages }: SideProps) {
  const t = useTranslations()
  const { email, email_verified, phone, preferred_language, last_login_at } = customer
  const address = (
    <>
      <a href={`mailto:${email}`} className="text-accent hover:underline">
        {email}
      </a>{' '}
      {!email_verified && <Badge tone="warning">{t('account.email.unverified')}</Badge>}
    </>
  )
  return (
    <Card
      title={t('customers.detail.contact')}
      action={mayChange && <EditContact {...{ customer, languages }} />}
    >
      <Facts
        items={[
          [t('common.email'), address],
          [t('customers.account.addresses.fields.phone'), phone],
          [t('common.language'), preferred_language && LANGUAGE_NAMES[preferred_language]],
          [
            t('customers.detail.last_login'),
            last_login_at && <Time key="at" value={last_login_at} withTime />,
          ],
        ]}
      />
    </Card>
  )
}

export function CustomerSide(props: SideProps) {
  const { customer, mayChange, knownTags, href } = props
  const { marketing, tags, segments, addresses } = customer
  const [t, language] = [useTranslations('customers'), useLocale()]
  return (
    <>
      <Contact {...props} />
      <Card title={t('marketing.title')} action={<MarketingBadge state={marketing} />}>
        <div className="flex flex-col items-start gap-3 text-sm">
          <p className="text-muted">{t(`marketing.hints.${marketing}`)}</p>
          {mayChange && <ChangeConsent customer={customer} />}
        </div>
      </Card>
      <Card title={t('tags.title')} action={mayChange && <EditTags customer={customer} known={knownTags} />}>
        <div className="flex flex-wrap gap-1.5">
          {tags.length === 0 && <p className="text-sm text-muted">{t('tags.empty')}</p>}
          {tags.map((tag) => (
            <a
              key={tag}
              href={href(`/customers?${new URLSearchParams({ tag })}`)}
              className={`${TAG} py-1 hover:bg-line`}
            >
              {tag}
            </a>
          ))}
        </div>
      </Card>
      {segments.length > 0 && (
        <Card title={t('segments.title')}>
          <ul className="flex flex-col gap-2 text-sm wrap-anywhere">
            {segments.map(({ id, name }) => (
              <li key={id}>
                <TextLink href={href(`/customers?segment_id=${id}`)}>{name}</TextLink>
              </li>
            ))}
          </ul>
        </Card>
      )}
      {addresses.length > 0 && (
        <Card title={t('account.addresses.title')} flush>
          <ul className="divide-y text-sm">
            {addresses.map((address) => (
              <li key={address.id} className="flex items-start justify-between gap-3 px-4 py-3.5 sm:px-5">
                <p className="min-w-0 whitespace-pre-line wrap-anywhere">{addressLines(address, language)}</p>
                {address.is_default && <Badge>{t('account.addresses.default')}</Badge>}
              </li>
            ))}
          </ul>
        </Card>
      )}
    </>
  )
}
