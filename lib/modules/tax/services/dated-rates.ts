import { sql } from 'drizzle-orm'
import { calendarDate, DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'
import type { Context } from '@/lib/kernel/context'
import type { TaxClass } from '@/lib/modules/contracts'
import { storeTaxRates, taxRates } from '../schema'

export type RateOf = (taxClass: TaxClass) => number

type Row = {
  id: number
  country: string
  tax_class: TaxClass
  valid_from: string
  rate: number
  of_store: boolean
}

/** The installation's rates and the store's own, the latest first. Each says whether it holds today. */
export async function datedRates(ctx: Context, countries?: string[]) {
  const today = calendarDate(ctx.now(), ctx.store?.timeZone ?? DEFAULT_TIME_ZONE)
  const rows = await ctx.db.execute<Row>(sql`select * from (
      select id, country, tax_class, valid_from, rate, false as of_store from ${taxRates}
      union all select id, country, tax_class, valid_from, rate, true from ${storeTaxRates}) rates
    ${countries && sql`where country in ${countries}`} order by valid_from desc, of_store desc`)
  const settled = new Set<string>()
  return rows.map((row) => {
    const key = `${row.country} ${row.tax_class}`
    if (row.valid_from > today) return { ...row, state: 'future' as const }
    const state = settled.has(key) ? ('past' as const) : ('current' as const)
    settled.add(key)
    return { ...row, state }
  })
}

/** In basis points. A class that the country lacks takes the standard rate; a country with no known rates has no VAT. */
export function ratesIn(rates: Awaited<ReturnType<typeof datedRates>>, country: string): RateOf {
  const find = (taxClass: TaxClass) =>
    rates.find((row) => row.state === 'current' && row.country === country && row.tax_class === taxClass)
      ?.rate
  return (taxClass) => (taxClass === 'zero' ? 0 : (find(taxClass) ?? find('standard') ?? 0))
}
