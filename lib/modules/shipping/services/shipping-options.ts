import { and, arrayContains, asc, eq, isNull, or } from 'drizzle-orm'
import { inLanguage } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { shippingMethods, shippingZones } from '../schema'

export interface ShippingOption {
  id: number
  name: string
  kind: typeof shippingMethods.$inferSelect.kind
  price: number
}

/** The methods that serve a country, cheapest first, priced for goods worth `subtotal`. */
export async function shippingOptions(
  ctx: StoreContext,
  country: string,
  subtotal: number,
): Promise<ShippingOption[]> {
  const serves = or(isNull(shippingMethods.zoneId), arrayContains(shippingZones.countries, [country]))
  const rows = await ctx.db
    .select({ method: shippingMethods })
    .from(shippingMethods)
    .leftJoin(shippingZones, eq(shippingZones.id, shippingMethods.zoneId))
    .where(and(eq(shippingMethods.isActive, true), serves))
    .orderBy(asc(shippingMethods.id))
  return rows
    .map(({ method: { id, kind, name, price, freeOver } }) => ({
      id,
      kind,
      name: inLanguage(name, ctx) ?? '',
      price: freeOver !== null && subtotal >= freeOver ? 0 : price,
    }))
    .sort((a, b) => a.price - b.price)
}
