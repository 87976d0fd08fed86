import { getTranslations } from 'next-intl/server'
import { SecurityPanel } from '@/components/account/security-panel'
import { accountFrame } from '@/lib/modules/contracts'
import { titled } from '@/lib/next/page-text'
import { type PageProps, shop, signedInCall } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('account.security')

export default async function SecurityPage({ searchParams }: PageProps) {
  await shop()
  const [t] = await Promise.all([getTranslations('account'), signedInCall()])
  const children = <SecurityPanel searchParams={searchParams} untitled />
  return (
    <StorefrontSlot
      slot={accountFrame}
      props={{ path: '/account/security', title: t('security'), children }}
    />
  )
}
