import { getTranslations } from 'next-intl/server'
import { DownloadLink } from '@/components/shell/download-link'
import { calendarDate } from '@/lib/i18n/formats'
import { getVatReport } from '@/lib/modules/invoices/api/store'
import { InvoicesHeader } from '@/lib/modules/invoices/components/invoices-header'
import { VatReportTable } from '@/lib/modules/invoices/components/vat-report-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList, signedInStore } from '@/lib/next/read'

export const generateMetadata = titled('invoices.tabs.report')

export default async function VatReportPage({ searchParams }: PageProps) {
  const [report, { ctx }, t] = await Promise.all([
    readList(getVatReport, searchParams),
    signedInStore(),
    getTranslations('invoices'),
  ])
  return (
    <>
      <InvoicesHeader tab="report">
        <DownloadLink path={`/invoices/vat-report/export?from=${report.from}&to=${report.to}`} isCsv>
          {t('export')}
        </DownloadLink>
      </InvoicesHeader>
      <VatReportTable report={report} today={calendarDate(ctx.now(), ctx.store.timeZone)} />
    </>
  )
}
