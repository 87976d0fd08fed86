import { getTranslations } from 'next-intl/server'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { Notice } from '@/components/ui/notice'
import { accountFrame, accountSections } from '@/lib/modules/contracts'
import { getProfile, listAddresses } from '@/lib/modules/customers/api/storefront'
import { AccountSummary } from '@/lib/modules/customers/components/shop/account-summary'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('customers.shop.account')

export default async function AccountPage() {
  const [profile, { addresses }, t] = await Promise.all([
    read(getProfile, {}),
    read(listAddresses, { limit: 1 }),
    getTranslations('customers'),
  ])
  const children = (
    <>
      {!profile.email_verified && (
        <Notice>
          {t('account.overview.unconfirmed')}{' '}
          <ShopLink to="/account/security" className={`${TEXT_LINK} font-medium`}>
            {t('account.overview.no_link')}
          </ShopLink>
        </Notice>
      )}
      <StorefrontSlot slot={accountSections} props={{}} />
      <AccountSummary profile={profile} address={addresses[0]} />
    </>
  )
  const title = t('shop.hello', { name: profile.first_name })
  return (
    <StorefrontSlot
      slot={accountFrame}
      props={{ path: '/account', title, text: t('account.overview.text'), children }}
    />
  )
}
