import { getLocale, getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { createStore, getMerchant, listOwnPlatforms } from '@/lib/modules/tenancy/api/admin'
import { platformChoice } from '@/lib/modules/tenancy/components/platform-choice'
import { storeChoices } from '@/lib/modules/tenancy/components/store-choices'
import { NewStoreForm } from '@/lib/modules/tenancy/components/store-forms'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, requireAccess } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.stores.new')

export default async function NewStorePage({ searchParams }: PageProps) {
  const [t, { merchant: id }] = await Promise.all([
    getTranslations('tenancy'),
    searchParams,
    requireAccess(createStore),
  ])
  const merchant = id ? await read(getMerchant, { id: Number(id) }) : undefined
  return (
    <>
      <PageHeader title={t('stores.new')} back={{ href: '/admin/stores', label: t('menu.stores') }} />
      <NewStoreForm
        choices={storeChoices(await getLocale())}
        platforms={platformChoice(await read(listOwnPlatforms, {}), merchant?.platform_id)}
        merchant={merchant && { id: merchant.id, label: merchant.name }}
      />
    </>
  )
}
