import { getInvoiceSettings } from '@/lib/modules/invoices/api/store'
import { InvoiceSettingsForm } from '@/lib/modules/invoices/components/invoice-settings-form'
import { InvoicesHeader } from '@/lib/modules/invoices/components/invoices-header'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('invoices.tabs.settings')

export default async function InvoiceSettingsPage() {
  const settings = await read(getInvoiceSettings, {})
  return (
    <>
      <InvoicesHeader tab="settings" />
      <InvoiceSettingsForm settings={settings} />
    </>
  )
}
