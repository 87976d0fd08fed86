import { useLocale, useTranslations } from 'next-intl'
import { Panel } from '@/components/account/shop-parts'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { Badge } from '@/components/ui/badge'
import { useFormats } from '@/components/ui/formatted'
import { PlainError, PlainField, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'
import { saveConsent, saveProfile } from '../../actions'
import type { ProfileView } from '../../shapes'
import { PlainSelect } from './plain-choices'

export function DetailsPanel({ profile, languages }: { profile: ProfileView; languages: Language[] }) {
  const [t, current] = [useTranslations(), useLocale()]
  return (
    <Panel title={t('customers.account.profile.details')}>
      <PlainForm action={saveProfile} className="flex flex-col gap-5">
        <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
          <PlainField
            name="first_name"
            label={t('common.first_name')}
            defaultValue={profile.first_name}
            autoComplete="given-name"
          />
          <PlainField
            name="last_name"
            label={t('common.last_name')}
            defaultValue={profile.last_name}
            autoComplete="family-name"
          />
          <PlainField
            name="phone"
            type="tel"
            label={t('customers.account.addresses.fields.phone')}
            defaultValue={profile.phone ?? ''}
            autoComplete="tel"
            optional
          />
          {languages.length > 1 && (
            <PlainSelect
              name="preferred_language"
              label={t('common.language')}
              hint={t('customers.account.profile.language_hint')}
              options={languages.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
              defaultValue={languages.find((language) => language === profile.preferred_language) ?? current}
            />
          )}
        </div>
        <PlainError shownAt={['first_name', 'last_name', 'phone', 'preferred_language']} />
        <SubmitButton size="wide" className="self-start">
          {t('shell.form.save')}
        </SubmitButton>
      </PlainForm>
    </Panel>
  )
}

export function EmailPanel({ profile }: { profile: ProfileView }) {
  const t = useTranslations('account.email')
  const change = (
    <ShopLink to="/account/security" className={`${TEXT_LINK} py-1`}>
      {t('change')}
    </ShopLink>
  )
  return (
    <Panel title={t('title')} aside={change}>
      <p className="flex flex-wrap items-center gap-x-3 gap-y-1 wrap-anywhere">
        {profile.email}
        <Badge tone={profile.email_verified ? 'success' : 'warning'}>
          {t(profile.email_verified ? 'verified' : 'unverified')}
        </Badge>
      </p>
    </Panel>
  )
}

/** `wording` is the very sentence that the record of their consent will keep. */
export function MarketingPanel({ profile, wording }: { profile: ProfileView; wording: string }) {
  const [t, formats] = [useTranslations('customers.account.marketing'), useFormats()]
  const { accepts_marketing: isGiven, marketing_changed_at: since, email_verified } = profile
  return (
    <Panel
      title={t('title')}
      aside={<Badge tone={isGiven ? 'success' : 'neutral'}>{t(isGiven ? 'on' : 'off')}</Badge>}
    >
      <PlainForm
        action={saveConsent}
        hidden={{ accepts_marketing: String(!isGiven) }}
        className="flex flex-col items-start gap-4"
      >
        <p className="max-w-prose text-muted">
          {isGiven && since ? t('given_on', { date: formats.date(since) }) : wording}{' '}
          {isGiven && !email_verified && t('once_confirmed')}
        </p>
        <PlainError />
        <SubmitButton variant="secondary" size="wide">
          {t(isGiven ? 'unsubscribe' : 'subscribe')}
        </SubmitButton>
      </PlainForm>
    </Panel>
  )
}
