import { getTranslations } from 'next-intl/server'
import { DownloadLink } from '@/components/shell/download-link'
import { can } from '@/lib/kernel/actors'
import { importButtons } from '@/lib/modules/contracts'
import { listCustomers } from '@/lib/modules/customers/api/store'
import { CustomerTable } from '@/lib/modules/customers/components/customer-table'
import { CustomersHeader } from '@/lib/modules/customers/components/customers-header'
import { GuestRequest } from '@/lib/modules/customers/components/guest-request'
import { knownTags } from '@/lib/modules/customers/components/rule-setup'
import { findSegments } from '@/lib/modules/customers/services/segments'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList, signedInStore } from '@/lib/next/read'

export const generateMetadata = titled('customers.menu.customers')

export default async function CustomersPage({ searchParams }: PageProps) {
  const [initial, tags, { ctx }, t, { tag }] = await Promise.all([
    readList(listCustomers, searchParams),
    knownTags(),
    signedInStore(),
    getTranslations('customers'),
    searchParams,
  ])
  const segments = (await findSegments(ctx)).map(({ id, name }) => ({ id, name }))
  // A link may name a tag that is too rare to be listed.
  const offered = typeof tag === 'string' && tag && !tags.includes(tag) ? [...tags, tag] : tags
  return (
    <>
      <CustomersHeader current="/customers">
        {can(ctx.actor, 'customers.privacy') && <GuestRequest />}
        <DashboardSlot slot={importButtons} props={{ kind: 'customers' }} />
        {can(ctx.actor, 'customers.export') && (
          <DownloadLink path="/customers/export" withFilters isCsv>
            {t('list.export')}
          </DownloadLink>
        )}
      </CustomersHeader>
      <CustomerTable initial={initial} segments={segments} tags={offered} />
    </>
  )
}
