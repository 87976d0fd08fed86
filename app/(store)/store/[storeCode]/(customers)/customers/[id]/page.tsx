import { getTranslations } from 'next-intl/server'
import { Columns, PageHeader } from '@/components/shell/page'
import { can } from '@/lib/kernel/actors'
import { customerPanels, customerSections } from '@/lib/modules/contracts'
import { getCustomer } from '@/lib/modules/customers/api/store'
import { CustomerActions } from '@/lib/modules/customers/components/customer-actions'
import { DeactivatedBadge } from '@/lib/modules/customers/components/customer-badges'
import { CustomerFigures, CustomerSide } from '@/lib/modules/customers/components/customer-cards'
import { CustomerNotes, CustomerTimeline } from '@/lib/modules/customers/components/customer-history'
import { knownTags } from '@/lib/modules/customers/components/rule-setup'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { getFormats, titled } from '@/lib/next/page-text'
import { type PageProps, read, signedInStore } from '@/lib/next/read'

export const generateMetadata = titled('customers.detail.title')

export default async function CustomerPage({ params }: PageProps<'id'>) {
  const customer = await read(getCustomer, { id: Number((await params).id) })
  const [{ ctx, href }, t, formats, tags] = await Promise.all([
    signedInStore(),
    getTranslations('customers'),
    getFormats(),
    knownTags(),
  ])
  const props = { customerId: customer.id }
  const side = (
    <>
      <CustomerSide
        {...{ customer, href }}
        mayChange={can(ctx.actor, 'customers.manage')}
        languages={ctx.store.storefrontLanguages}
        knownTags={tags}
      />
      <DashboardSlot slot={customerPanels} props={props} />
    </>
  )
  return (
    <>
      <PageHeader
        title={`${customer.first_name} ${customer.last_name}`}
        description={`#${customer.id} · ${t('list.since')} ${formats.date(customer.created_at)}`}
        badges={!customer.is_active && <DeactivatedBadge />}
        back={{ href: href('/customers'), label: t('menu.customers') }}
      >
        <CustomerActions customer={customer} />
      </PageHeader>
      <Columns side={side}>
        <CustomerFigures customer={customer} />
        <DashboardSlot slot={customerSections} props={props} />
        <CustomerNotes customer={customer} />
        <CustomerTimeline customer={customer} />
      </Columns>
    </>
  )
}
