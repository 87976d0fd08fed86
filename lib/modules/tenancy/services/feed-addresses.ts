import { eq } from 'drizzle-orm'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import type { StoreContext } from '@/lib/kernel/context'
import { stores } from '../schema'
import { changeStore } from './update-store'

// The store's Letzshop feeds. They are kept here because an admin can give them when creating the store.

export async function feedAddressesOf(ctx: StoreContext) {
  const { letzshopCsvUrlFr: fr, letzshopCsvUrlEn: en, letzshopCsvUrlDe: de } = stores
  return one(await acrossStores(ctx).select({ fr, en, de }).from(stores).where(eq(stores.id, ctx.store.id)))
}

export const setFeedAddresses = (
  ctx: StoreContext,
  { fr, en, de }: Partial<Record<'fr' | 'en' | 'de', string | null>>,
) =>
  changeStore(ctx, ctx.store.id, () => ({ letzshopCsvUrlFr: fr, letzshopCsvUrlEn: en, letzshopCsvUrlDe: de }))
