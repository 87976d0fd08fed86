import { getTranslations } from 'next-intl/server'
import { SecurityPanel } from '@/components/account/security-panel'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopPage, TEXT_LINK } from '@/components/storefront/shop-page'
import { titled } from '@/lib/next/page-text'
import { type PageProps, shop } from '@/lib/next/read'

export const generateMetadata = titled('account.security')

export default async function SecurityPage({ searchParams }: PageProps) {
  const [t] = await Promise.all([getTranslations(), shop()])
  const back = (
    <ShopLink to="/account" className={`${TEXT_LINK} py-1 text-sm`}>
      {t('customers.shop.account')}
    </ShopLink>
  )
  return (
    <ShopPage title={t('account.security')} aside={back} width="medium">
      <SecurityPanel searchParams={searchParams} />
    </ShopPage>
  )
}
