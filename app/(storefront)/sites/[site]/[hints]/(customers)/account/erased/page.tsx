import { redirect } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import { BrowseLink } from '@/components/account/shop-parts'
import { ShopPage } from '@/components/storefront/shop-page'
import { isSignedIn } from '@/lib/kernel/actors'
import { currentCall } from '@/lib/next/current-call'
import { titled } from '@/lib/next/page-text'
import { shop } from '@/lib/next/read'

export const generateMetadata = titled('customers.account.privacy.erased')

export default async function ErasedPage() {
  const [{ href }, { ctx }, t] = await Promise.all([
    shop(),
    currentCall(),
    getTranslations('customers.account.privacy'),
  ])
  if (isSignedIn(ctx.actor)) redirect(href('/account'))
  return (
    <ShopPage title={t('erased')} text={t('erased_text')} width="narrow">
      <div className="text-center">
        <BrowseLink />
      </div>
    </ShopPage>
  )
}
