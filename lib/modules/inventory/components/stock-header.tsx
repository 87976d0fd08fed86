'use client'

import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { PageHeader } from '@/components/shell/page'
import { Tabs } from '@/components/shell/tabs'
import { useChosenStore } from './stock-filters'

const TABS = [
  ['levels', '/inventory'],
  ['low', '/inventory/low-stock'],
  ['history', '/inventory/history'],
] as const

export function StockHeader({ tab, children }: { tab: (typeof TABS)[number][0]; children?: ReactNode }) {
  const [t, { href }, storeId] = [useTranslations('inventory'), useDashboard(), useChosenStore()]
  return (
    <>
      <PageHeader title={t('menu.inventory')}>{children}</PageHeader>
      <Tabs
        label={t('tabs.label')}
        tabs={TABS.map(([key, path]) => ({
          label: t(`tabs.${key}`),
          href: href(storeId ? `${path}?store_id=${storeId}` : path),
          isCurrent: key === tab,
        }))}
      />
    </>
  )
}
