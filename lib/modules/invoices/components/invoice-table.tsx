'use client'

import { ReceiptText } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DownloadLink } from '@/components/shell/download-link'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { ListReply } from '@/components/shell/table/table-types'
import { TextLink } from '@/components/shell/text-link'
import { Money, Time } from '@/components/ui/formatted'
import { INVOICE_TYPES } from '../invoice-types'
import type { InvoiceView } from '../shapes'

export function InvoiceFiles({ invoice: { id, number } }: { invoice: InvoiceView }) {
  return (
    <span className="-mr-2 flex flex-wrap justify-end">
      {['PDF', 'UBL'].map((format) => (
        <DownloadLink
          key={format}
          path={`/invoices/${id}/${format.toLowerCase()}`}
          label={`${number} ${format}`}
          variant="ghost"
          size="small"
          className="gap-1 px-2"
        >
          {format}
        </DownloadLink>
      ))}
    </span>
  )
}

export function InvoiceTable({ initial }: { initial: ListReply<'invoices', InvoiceView> }) {
  const [t, common, { href }] = [useTranslations('invoices'), useTranslations('common'), useDashboard()]
  return (
    <DataTable<'invoices', InvoiceView>
      path="/invoices"
      items="invoices"
      initial={initial}
      defaultSort="-created_at"
      searchLabel={t('search')}
      filters={[
        {
          name: 'type',
          label: t('any_type'),
          options: INVOICE_TYPES.map((value) => ({ value, label: t(`shop.types.${value}`) })),
        },
        { name: 'from', kind: 'date', label: common('from') },
        { name: 'to', kind: 'date', label: common('until') },
      ]}
      rowKey={({ id }) => id}
      empty={{ icon: <ReceiptText />, title: t('empty'), text: t('empty_text') }}
      columns={[
        {
          header: t('number'),
          cell: ({ number, customer_name }) => (
            <NameCell name={<span className="whitespace-nowrap">{number}</span>} detail={customer_name} />
          ),
        },
        {
          header: t('paper.date'),
          sort: 'created_at',
          from: 'sm',
          cell: ({ created_at }) => <Time value={created_at} />,
        },
        {
          header: t('paper.order'),
          from: 'md',
          cell: (row) => <TextLink href={href(`/orders/${row.order_id}`)}>{row.order_number}</TextLink>,
        },
        {
          header: t('paper.total'),
          sort: 'total',
          alignEnd: true,
          cell: ({ type, total, currency }) => (
            <Money amount={type === 'invoice' ? total : -total} currency={currency} />
          ),
        },
        { header: t('files'), alignEnd: true, cell: (invoice) => <InvoiceFiles invoice={invoice} /> },
      ]}
    />
  )
}
