import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { onViolation } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { type Context, transaction } from '@/lib/kernel/context'
import { subdomainTaken } from '../errors'
import { stores } from '../schema'
import type { StoreView, storeChanges } from '../shapes/stores'
import { checkTimeZone } from './check-time-zone'
import { getStore } from './list-stores'

/** Orders go on meanwhile, unless the lock is `exclusive`: that waits for every write that points at the store. */
export async function lockStore(ctx: Context, id: number, { exclusive = false } = {}): Promise<StoreView> {
  const row = acrossStores(ctx).select({ id: stores.id }).from(stores).where(eq(stores.id, id))
  await row.for(exclusive ? 'update' : 'no key update')
  return getStore(ctx, id)
}

export function changeStore(
  ctx: Context,
  id: number,
  changes: (store: StoreView) => Partial<typeof stores.$inferInsert>,
) {
  return transaction(ctx, async (ctx) => {
    const store = await lockStore(ctx, id)
    const values = changes(store)
    await checkTimeZone(ctx, values.timeZone, store.time_zone)
    const update = acrossStores(ctx)
      .update(stores)
      .set({ ...values, updatedAt: ctx.now() })
      .where(eq(stores.id, id))
    await onViolation(update, {
      stores_subdomain_unique: () => subdomainTaken({ name: values.subdomain ?? '' }),
    })
    return getStore(ctx, id)
  })
}

export const updateStore = (ctx: Context, id: number, changes: z.output<typeof storeChanges>) =>
  changeStore(ctx, id, () => ({
    name: changes.name,
    description: changes.description,
    contactEmail: changes.contact_email,
    subdomain: changes.subdomain,
    country: changes.country,
    timeZone: changes.time_zone,
    defaultLanguage: changes.default_language,
    dashboardLanguage: changes.dashboard_language,
    storefrontLanguage: changes.storefront_language,
    storefrontLanguages: changes.storefront_languages && [...new Set(changes.storefront_languages)],
    letzshopCsvUrlFr: changes.letzshop_csv_url_fr,
    letzshopCsvUrlEn: changes.letzshop_csv_url_en,
    letzshopCsvUrlDe: changes.letzshop_csv_url_de,
  }))

/** Kept on the store, which every request loads. */
export const setPricesIncludeTax = (ctx: Context, id: number, pricesIncludeTax: boolean) =>
  changeStore(ctx, id, () => ({ pricesIncludeTax }))
