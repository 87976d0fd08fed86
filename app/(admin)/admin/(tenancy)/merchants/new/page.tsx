import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { createMerchant, listOwnPlatforms } from '@/lib/modules/tenancy/api/admin'
import { NewMerchantForm } from '@/lib/modules/tenancy/components/merchant-form'
import { platformChoice } from '@/lib/modules/tenancy/components/platform-choice'
import { titled } from '@/lib/next/page-text'
import { read, requireAccess } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.merchants.new')

export default async function NewMerchantPage() {
  const [t] = await Promise.all([getTranslations('tenancy'), requireAccess(createMerchant)])
  return (
    <>
      <PageHeader
        title={t('merchants.new')}
        back={{ href: '/admin/merchants', label: t('menu.merchants') }}
      />
      <NewMerchantForm platforms={platformChoice(await read(listOwnPlatforms, {}))} />
    </>
  )
}
