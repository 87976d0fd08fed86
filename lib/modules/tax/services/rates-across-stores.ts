import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { countryName } from '@/lib/i18n/countries'
import { foldText } from '@/lib/i18n/slugs'
import type { Context } from '@/lib/kernel/context'
import { TAX_CLASSES } from '@/lib/modules/contracts'
import { toBasisPoints } from '@/lib/money/amounts'
import { pageOf } from '@/lib/operations/fields'
import { rateNotFound } from '../errors'
import { storeTaxRates, taxRates } from '../schema'
import type { RateInput, RateView, rateQuery } from '../shapes'
import { datedRates } from './dated-rates'

// With a store, these edit its own rates; without, as in the admin area, those of all stores.

async function allRates(ctx: Context): Promise<RateView[]> {
  return (await datedRates(ctx)).map(({ of_store, rate, ...row }) => ({
    ...row,
    country_name: countryName(row.country, ctx.language),
    rate: rate / 100,
    is_own: of_store || !ctx.store,
  }))
}

/** The store's own country comes first. */
export async function listRates(ctx: Context, query: z.output<typeof rateQuery>) {
  const wanted = foldText(query.search ?? '')
  const isAbroad = ({ country }: RateView) => Number(country !== ctx.store?.country)
  const found = (await allRates(ctx))
    .filter((rate) => foldText(rate.country_name).includes(wanted) || rate.country === wanted.toUpperCase())
    .filter((rate) => rate.state === (query.state ?? rate.state))
    .sort(
      (a, b) =>
        isAbroad(a) - isAbroad(b) ||
        a.country_name.localeCompare(b.country_name, ctx.language) ||
        TAX_CLASSES.indexOf(a.tax_class) - TAX_CLASSES.indexOf(b.tax_class),
    )
  return { tax_rates: found.slice(query.skip, query.skip + query.limit), ...pageOf(query, found.length) }
}

export async function getOwnRate(ctx: Context, id: number): Promise<RateView> {
  const rate = (await allRates(ctx)).find((row) => row.id === id && row.is_own)
  if (!rate) throw rateNotFound()
  return rate
}

export async function setRate(ctx: Context, input: RateInput): Promise<RateView> {
  const rate = toBasisPoints(input.rate, 'rate')
  const values = { country: input.country, taxClass: input.tax_class, validFrom: input.valid_from, rate }
  const [db, table] = ctx.store ? [ctx.db, storeTaxRates] : [acrossStores(ctx), taxRates]
  const target = [
    ...(ctx.store ? [storeTaxRates.storeId] : []),
    table.country,
    table.taxClass,
    table.validFrom,
  ]
  const saved = await db
    .insert(table)
    .values(values)
    .onConflictDoUpdate({ target, set: { rate } })
    .returning({ id: table.id })
  return getOwnRate(ctx, one(saved).id)
}

export async function deleteRate(ctx: Context, id: number): Promise<void> {
  await getOwnRate(ctx, id)
  if (ctx.store) await ctx.db.delete(storeTaxRates).where(eq(storeTaxRates.id, id))
  else await acrossStores(ctx).delete(taxRates).where(eq(taxRates.id, id))
}
