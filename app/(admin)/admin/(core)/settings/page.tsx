import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { listSettings } from '@/lib/modules/core/api/admin'
import { SettingsForm } from '@/lib/modules/core/components/settings-form'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('core.menu.settings')

export default async function SettingsPage() {
  const [{ settings }, t] = await Promise.all([read(listSettings, { limit: 1000 }), getTranslations('core')])
  return (
    <>
      <PageHeader title={t('menu.settings')} description={t('settings_intro')} />
      <SettingsForm settings={settings} />
    </>
  )
}
