import { and, arrayContains, asc, eq, isNull, or, sql } from 'drizzle-orm'
import { inLanguage } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { shippingMethods, shippingZones } from '../schema'

export interface ShippingOption {
  id: number
  name: string
  description: string | null
  kind: typeof shippingMethods.$inferSelect.kind
  price: number
}

/** The methods that take a parcel to a country, cheapest first. `value` is that of the goods, after discounts. */
export async function shippingOptions(
  ctx: StoreContext,
  { country, value, grams }: { country: string; value: number; grams: number },
): Promise<ShippingOption[]> {
  const isElsewhere = sql`(${shippingZones.countries} = '{}'
    and not exists (select from ${shippingZones} other where ${country} = any (other.countries)))`
  const serves = or(
    isNull(shippingMethods.zoneId),
    arrayContains(shippingZones.countries, [country]),
    isElsewhere,
  )
  const rows = await ctx.db
    .select({ method: shippingMethods })
    .from(shippingMethods)
    .leftJoin(shippingZones, eq(shippingZones.id, shippingMethods.zoneId))
    .where(and(eq(shippingMethods.isActive, true), serves))
    .orderBy(asc(shippingMethods.id))
  return rows
    .flatMap(({ method: { id, kind, freeOver, ...method } }) => {
      const rate = kind === 'weight' ? method.weightRates.find(({ upToGrams }) => grams <= upToGrams) : method
      if (!rate) return []
      const price = freeOver !== null && value >= freeOver ? 0 : rate.price
      return {
        id,
        kind,
        price,
        name: inLanguage(method.name, ctx) ?? '',
        description: inLanguage(method.description, ctx) ?? null,
      }
    })
    .sort((a, b) => a.price - b.price)
}
