import { getLocale, getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { getSettings } from '@/lib/modules/tenancy/api/store'
import { storeChoices } from '@/lib/modules/tenancy/components/store-choices'
import { StoreForm } from '@/lib/modules/tenancy/components/store-forms'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.settings')

export default async function SettingsPage() {
  const [store, t] = await Promise.all([read(getSettings, {}), getTranslations('tenancy')])
  return (
    <>
      <PageHeader title={t('menu.settings')} />
      <StoreForm store={store} choices={storeChoices(await getLocale())} />
    </>
  )
}
