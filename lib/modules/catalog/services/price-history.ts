import { isDeepStrictEqual } from 'node:util'
import { asc, desc, eq } from 'drizzle-orm'
import { groupBy, insertRows, updateRows } from '@/db/bulk'
import { amongIds } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { toDecimal } from '@/lib/money/amounts'
import { pricePeriods, productVariants } from '../schema'
import { type Offer, replan } from './price-periods'

/** Brings the variants' periods and reference prices in line with their offers. */
export async function recordPrices(
  ctx: StoreContext,
  variants: (Offer & { id: number; referencePrice: number | null })[],
  isOnOffer: boolean,
): Promise<void> {
  const stored = await ctx.db
    .select()
    .from(pricePeriods)
    .where(
      amongIds(
        pricePeriods.variantId,
        variants.map(({ id }) => id),
      ),
    )
    .orderBy(asc(pricePeriods.startsAt))
  const [stale, fresh] = [[] as number[], [] as Omit<typeof pricePeriods.$inferInsert, 'storeId'>[]]
  const references: { id: number; referencePrice: number | null }[] = []
  const byVariant = groupBy(stored, ({ variantId }) => variantId)

  for (const variant of variants) {
    const rows = byVariant.get(variant.id) ?? []
    const known = rows.map(({ price, startsAt, endsAt }) => ({
      price,
      from: startsAt.getTime(),
      to: endsAt?.getTime() ?? Number.POSITIVE_INFINITY,
    }))
    const { periods, referencePrice } = replan(known, isOnOffer ? variant : null, ctx.now().getTime())
    stale.push(
      ...rows.filter((_, index) => !isDeepStrictEqual(known[index], periods[index])).map(({ id }) => id),
    )
    for (const { price, from, to } of periods.filter(
      (period, index) => !isDeepStrictEqual(period, known[index]),
    )) {
      fresh.push({
        variantId: variant.id,
        price,
        startsAt: new Date(from),
        endsAt: Number.isFinite(to) ? new Date(to) : null,
      })
    }
    if (referencePrice !== variant.referencePrice) references.push({ id: variant.id, referencePrice })
  }
  if (references.length > 0) await ctx.db.execute(updateRows(productVariants, references))
  if (stale.length > 0) await ctx.db.delete(pricePeriods).where(amongIds(pricePeriods.id, stale))
  if (fresh.length > 0) await ctx.db.execute(insertRows(pricePeriods, fresh))
}

/** The latest 200 periods of a product's variants, planned ones included. */
export async function priceHistory(ctx: StoreContext, productId: number) {
  const { currency } = ctx.store
  const rows = await ctx.db
    .select({ period: pricePeriods, sku: productVariants.sku })
    .from(pricePeriods)
    .innerJoin(productVariants, eq(productVariants.id, pricePeriods.variantId))
    .where(eq(productVariants.productId, productId))
    .orderBy(desc(pricePeriods.startsAt), asc(productVariants.position))
    .limit(200)
  const periods = rows.map(({ period: { id, variantId, price, startsAt, endsAt }, sku }) => ({
    id,
    variant_id: variantId,
    sku,
    price: toDecimal(price, currency),
    starts_at: startsAt.toISOString(),
    ends_at: endsAt?.toISOString() ?? null,
  }))
  return { currency, periods }
}
