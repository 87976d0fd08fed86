import { useLocale, useTranslations } from 'next-intl'
import { Panel } from '@/components/account/shop-parts'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { LANGUAGE_NAMES } from '@/lib/i18n/languages'
import { addressLines } from '@/lib/modules/contracts'
import type { ProfileView, SavedAddress } from '../../shapes'

const LINES = 'leading-relaxed whitespace-pre-line text-muted wrap-anywhere'

export function AccountSummary({ profile, address }: { profile: ProfileView; address?: SavedAddress }) {
  const [t, language] = [useTranslations('customers.account'), useLocale()]
  const { first_name, last_name, email, phone, preferred_language } = profile
  const details = [
    `${first_name} ${last_name}`,
    email,
    phone,
    preferred_language && LANGUAGE_NAMES[preferred_language],
  ]
  const link = (to: string, label: string) => (
    <ShopLink to={to} className={`${TEXT_LINK} mt-auto self-start py-1`}>
      {label}
    </ShopLink>
  )
  return (
    <div className="grid grid-cols-1 gap-6 sm:grid-cols-2">
      <Panel title={t('profile.details')}>
        <p className={LINES}>{details.filter(Boolean).join('\n')}</p>
        {link('/account/profile', t('overview.edit_details'))}
      </Panel>
      <Panel title={t('overview.address')}>
        <p className={LINES}>{address ? addressLines(address, language) : t('addresses.empty_text')}</p>
        {address
          ? link('/account/addresses', t('overview.manage_addresses'))
          : link('/account/addresses/new', t('addresses.add'))}
      </Panel>
    </div>
  )
}
