import { getTranslations } from 'next-intl/server'
import { Notice } from '@/components/ui/notice'
import { accountFrame } from '@/lib/modules/contracts'
import { getProfile } from '@/lib/modules/customers/api/storefront'
import {
  DetailsPanel,
  EmailPanel,
  MarketingPanel,
} from '@/lib/modules/customers/components/shop/profile-panels'
import { consentWording } from '@/lib/modules/customers/services/consent'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, shop } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('customers.account.profile.title')

const DONE = ['saved', 'subscribed', 'unsubscribed'] as const

export default async function ProfilePage({ searchParams }: PageProps) {
  const [{ ctx }, profile, t, query] = await Promise.all([
    shop(),
    read(getProfile, {}),
    getTranslations('customers.account.profile'),
    searchParams,
  ])
  const done = DONE.find((name) => name === query.done)
  const children = (
    <>
      {done && <Notice tone="success">{t(`done.${done}`)}</Notice>}
      <DetailsPanel profile={profile} languages={ctx.store.storefrontLanguages} />
      <EmailPanel profile={profile} />
      <MarketingPanel profile={profile} wording={consentWording(ctx)} />
    </>
  )
  return (
    <StorefrontSlot slot={accountFrame} props={{ path: '/account/profile', title: t('title'), children }} />
  )
}
