import Link from 'next/link'
import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import { PageHeader } from '@/components/shell/page'
import { Tabs } from '@/components/shell/tabs'
import { Notice } from '@/components/ui/notice'
import { can } from '@/lib/kernel/actors'
import { readIfAllowed, signedInCall } from '@/lib/next/read'
import { getInvoiceSettings } from '../api/store'

const TABS = [
  ['list', '/invoices'],
  ['report', '/invoices/vat-report'],
  ['settings', '/invoices/settings'],
] as const

/** An invoice cannot be mended afterwards, so this asks before the first sale. */
export async function MissingDetails() {
  const [{ ctx, href }, settings, t] = await Promise.all([
    signedInCall(),
    readIfAllowed(getInvoiceSettings, {}),
    getTranslations('invoices'),
  ])
  if (!settings || settings.is_complete || !can(ctx.actor, 'invoices.manage')) return null
  return (
    <Notice>
      {t(settings.street ? 'missing_vat_number' : 'missing_address')}{' '}
      <Link
        href={href(settings.street ? '/tax' : '/invoices/settings')}
        prefetch={false}
        className="font-medium underline"
      >
        {t('complete')}
      </Link>
    </Notice>
  )
}

export async function InvoicesHeader({
  tab,
  children,
}: {
  tab: (typeof TABS)[number][0]
  children?: ReactNode
}) {
  const [{ href }, t] = await Promise.all([signedInCall(), getTranslations('invoices')])
  return (
    <>
      <PageHeader title={t('menu.invoices')}>{children}</PageHeader>
      <Tabs
        label={t('menu.invoices')}
        tabs={TABS.map(([key, path]) => ({
          label: t(`tabs.${key}`),
          href: href(path),
          isCurrent: key === tab,
        }))}
      />
      <div className="mb-5 empty:hidden">
        <MissingDetails />
      </div>
    </>
  )
}
