import { listInvoices } from '@/lib/modules/invoices/api/store'
import { InvoiceTable } from '@/lib/modules/invoices/components/invoice-table'
import { InvoicesHeader } from '@/lib/modules/invoices/components/invoices-header'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('invoices.menu.invoices')

export default async function InvoicesPage({ searchParams }: PageProps) {
  const initial = await readList(listInvoices, searchParams)
  return (
    <>
      <InvoicesHeader tab="list" />
      <InvoiceTable initial={initial} />
    </>
  )
}
