import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import { PageHeader } from '@/components/shell/page'
import { Tabs } from '@/components/shell/tabs'
import { signedInCall } from '@/lib/next/read'

const TABS = [
  { path: '/customers', label: 'list.all' },
  { path: '/customers/segments', label: 'segments.title' },
] as const

export async function CustomersHeader({
  current,
  children,
}: {
  current: (typeof TABS)[number]['path']
  children: ReactNode
}) {
  const [{ href }, t] = await Promise.all([signedInCall(), getTranslations('customers')])
  return (
    <>
      <PageHeader title={t('menu.customers')}>{children}</PageHeader>
      <Tabs
        label={t('menu.customers')}
        tabs={TABS.map(({ path, label }) => ({
          label: t(label),
          href: href(path),
          isCurrent: path === current,
        }))}
      />
    </>
  )
}
