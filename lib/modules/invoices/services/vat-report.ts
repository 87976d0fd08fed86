import { sql } from 'drizzle-orm'
import { type CsvOptions, csvFile } from '@/lib/documents/csv'
import { countryName } from '@/lib/i18n/countries'
import { calendarDate } from '@/lib/i18n/formats'
import type { StoreContext } from '@/lib/kernel/context'
import type { TaxTreatment } from '@/lib/modules/contracts'
import { sum, toDecimal } from '@/lib/money/amounts'
import { quarterOf } from '../quarters'
import { invoices } from '../schema'
import type { VatReport } from '../shapes'
import { issuedWithin } from './list-invoices'

type Row = {
  country: string
  treatment: TaxTreatment
  rate: number
  currency: string
  net: number
  tax: number
}

const amounts = (currency: string, rows: Row[]) => {
  const [net, tax] = [sum(rows.map((row) => row.net)), sum(rows.map((row) => row.tax))]
  return {
    currency,
    net: toDecimal(net, currency),
    tax: toDecimal(tax, currency),
    gross: toDecimal(net + tax, currency),
  }
}

/** Invoices less credit notes, each on the day of its issue. A store that changed its currency gets rows for both. */
export async function vatReport(ctx: StoreContext, days: { from?: string; to?: string }): Promise<VatReport> {
  const today = calendarDate(ctx.now(), ctx.store.timeZone)
  const from = days.from ?? quarterOf(days.to ?? today).from
  const to = days.to ?? quarterOf([from, today].sort()[1] ?? today).to
  const signed = (key: string) =>
    sql.raw(`sum((line->>'${key}')::bigint * case type when 'invoice' then 1 else -1 end)::bigint as ${key}`)
  const rows = await ctx.db.execute<Row>(sql`
    select content #>> '{tax,country}' as country, content #>> '{tax,treatment}' as treatment,
      (line->>'taxRate')::integer as rate, content->>'currency' as currency, ${signed('net')}, ${signed('tax')}
    from ${invoices}, jsonb_array_elements(content->'lines') line where ${issuedWithin({ from, to })}
    group by 1, 2, 3, 4 order by 1, 2, 3 desc, 4`)
  return {
    from,
    to,
    rows: rows.map((row) => ({
      ...row,
      ...amounts(row.currency, [row]),
      country_name: countryName(row.country, ctx.language),
      rate: row.rate / 100,
    })),
    totals: [...new Set(rows.map((row) => row.currency))].map((currency) =>
      amounts(
        currency,
        rows.filter((row) => row.currency === currency),
      ),
    ),
  }
}

export function vatReportCsv({ from, to, rows }: VatReport, options: CsvOptions) {
  const keys = ['country', 'treatment', 'rate', 'currency', 'net', 'tax', 'gross'] as const
  return csvFile(
    `vat-${from}-${to}.csv`,
    rows,
    Object.fromEntries(keys.map((key) => [key, (row: VatReport['rows'][number]) => row[key]])),
    options,
  )
}
