import { and, desc, eq, lte } from 'drizzle-orm'
import { calendarDate } from '@/lib/i18n/formats'
import type { StoreContext } from '@/lib/kernel/context'
import type { TaxClass } from '@/lib/modules/contracts'
import { taxRates } from '../schema'

/**
 * Today's rates in the store's own country, in basis points. A class that the country lacks takes
 * the standard rate; a country with no known rates has no VAT.
 */
export async function currentTaxRates(ctx: StoreContext): Promise<(taxClass: TaxClass) => number> {
  const today = calendarDate(ctx.now(), ctx.store.timeZone)
  const rates = await ctx.db
    .select()
    .from(taxRates)
    .where(and(eq(taxRates.country, ctx.store.country), lte(taxRates.validFrom, today)))
    .orderBy(desc(taxRates.validFrom))
  const rateOf = (taxClass: TaxClass) => rates.find((row) => row.taxClass === taxClass)?.rate
  return (taxClass) => (taxClass === 'zero' ? 0 : (rateOf(taxClass) ?? rateOf('standard') ?? 0))
}
