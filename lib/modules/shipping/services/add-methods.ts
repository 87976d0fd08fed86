import { one } from '@/db/queries'
import { LANGUAGES } from '@/lib/i18n/languages'
import { translate } from '@/lib/i18n/translate'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { shippingMethods, shippingZones } from '../schema'

const inEveryLanguage = (key: string) =>
  Object.fromEntries(LANGUAGES.map((code) => [code, translate(code, key)]))

export async function addFreePickup(ctx: StoreContext): Promise<void> {
  await ctx.db
    .insert(shippingMethods)
    .values({ kind: 'pickup', name: inEveryLanguage('shipping.pickup'), price: 0 })
}

/** A zone with one flat-rate method. */
export function addDelivery(
  ctx: StoreContext,
  zone: { name: string; countries: string[]; price: number; freeOver?: number },
) {
  const { name, countries, ...prices } = zone
  return transaction(ctx, async ({ db }) => {
    const { id: zoneId } = one(await db.insert(shippingZones).values({ name, countries }).returning())
    await db
      .insert(shippingMethods)
      .values({ ...prices, zoneId, kind: 'flat', name: inEveryLanguage('shipping.delivery') })
  })
}
