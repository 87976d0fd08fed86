'use client'

import { Percent } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { NameCell, TableRows } from '@/components/shell/table/table-rows'
import { Button, ButtonLink } from '@/components/ui/button'
import { CARD } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { Field } from '@/components/ui/field'
import { Money, useFormats } from '@/components/ui/formatted'
import { Input } from '@/components/ui/inputs'
import { quarterOf } from '../quarters'
import type { VatReport } from '../shapes'

type Row = VatReport['totals'][number] & Partial<VatReport['rows'][number]>

export function VatReportTable({ report, today }: { report: VatReport; today: string }) {
  const [t, common, formats] = [useTranslations('invoices'), useTranslations('common'), useFormats()]
  const money = (key: 'net' | 'tax' | 'gross') => (row: Row) => (
    <span className={row.country ? undefined : 'font-semibold'}>
      <Money amount={row[key]} currency={row.currency} />
    </span>
  )
  const name = ({ country_name, treatment, rate }: Row) => (
    <NameCell
      name={rate === undefined ? t('paper.total') : `${country_name}, ${formats.percent(rate)}`}
      detail={treatment && t(`treatments.${treatment}`)}
    />
  )
  return (
    <div className={`${CARD} overflow-hidden`}>
      <form key={report.from + report.to} className="flex flex-wrap items-end gap-3 border-b p-4">
        {(['from', 'to'] as const).map((key) => (
          <Field
            key={key}
            label={common(key === 'from' ? key : 'until')}
            className="max-sm:grow max-sm:basis-32"
          >
            {(control) => <Input {...control} type="date" name={key} required defaultValue={report[key]} />}
          </Field>
        ))}
        <Button type="submit">{t('show')}</Button>
        <span className="flex flex-wrap sm:ml-auto">
          {(['this_quarter', 'last_quarter'] as const).map((key, back) => (
            <ButtonLink key={key} variant="ghost" href={`?${new URLSearchParams(quarterOf(today, back))}`}>
              {t(key)}
            </ButtonLink>
          ))}
        </span>
      </form>
      {report.rows.length === 0 ? (
        <EmptyState icon={<Percent />} title={t('nothing_in_period')} />
      ) : (
        <TableRows<Row>
          rows={[...report.rows, ...report.totals]}
          rowKey={({ country, treatment, rate, currency }) => [country, treatment, rate, currency].join()}
          columns={[
            { header: t('country_and_rate'), cell: name },
            { header: t('paper.net'), alignEnd: true, cell: money('net') },
            { header: t('paper.vat'), alignEnd: true, cell: money('tax') },
            { header: t('paper.total'), alignEnd: true, from: 'sm', cell: money('gross') },
          ]}
        />
      )}
      <p className="border-t p-4 text-[0.8125rem] text-muted">{t('report_hint')}</p>
    </div>
  )
}
