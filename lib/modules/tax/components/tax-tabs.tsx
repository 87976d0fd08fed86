'use client'

import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Tabs } from '@/components/shell/tabs'

export function TaxTabs({ current }: { current: 'settings' | 'rates' }) {
  const [t, { href }] = [useTranslations('tax'), useDashboard()]
  const tab = (key: typeof current, path: string) => ({
    label: t(`tabs.${key}`),
    href: href(path),
    isCurrent: key === current,
  })
  return <Tabs label={t('menu.tax')} tabs={[tab('settings', '/tax'), tab('rates', '/tax/rates')]} />
}
