import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { listCustomers } from '@/lib/modules/customers/api/store'
import { CustomerTable } from '@/lib/modules/customers/components/customer-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('customers.menu.customers')

export default async function CustomersPage({ searchParams }: PageProps) {
  const [initial, t] = await Promise.all([
    readList(listCustomers, searchParams),
    getTranslations('customers'),
  ])
  return (
    <>
      <PageHeader title={t('menu.customers')} />
      <CustomerTable initial={initial} />
    </>
  )
}
