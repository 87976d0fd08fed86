import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { getTaxSettings } from '@/lib/modules/tax/api/store'
import { TaxSettingsForm } from '@/lib/modules/tax/components/tax-settings-form'
import { TaxTabs } from '@/lib/modules/tax/components/tax-tabs'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('tax.menu.tax')

export default async function TaxPage() {
  const [settings, t] = await Promise.all([read(getTaxSettings, {}), getTranslations('tax')])
  return (
    <>
      <PageHeader title={t('menu.tax')} description={t('intro')} />
      <TaxTabs current="settings" />
      <TaxSettingsForm settings={settings} />
    </>
  )
}
