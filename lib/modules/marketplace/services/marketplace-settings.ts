import { randomBytes } from 'node:crypto'
import type { z } from 'zod'
import { one } from '@/db/queries'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { feedAddressesOf, setFeedAddresses } from '@/lib/modules/tenancy'
import { platformOrigin } from '@/lib/routing/links'
import { marketplaceSettings } from '../schema'
import type { MarketplaceView, marketplaceChanges } from '../shapes'

type Settings = Partial<typeof marketplaceSettings.$inferInsert>

/** Also locks the row, until the caller's transaction ends. */
export async function lockSettings(ctx: StoreContext, changes: Settings = {}) {
  const upsert = ctx.db
    .insert(marketplaceSettings)
    .values(changes)
    .onConflictDoUpdate({ target: marketplaceSettings.storeId, set: { ...changes, storeId: ctx.store.id } })
  return one(await upsert.returning())
}

export async function readMarketplace(ctx: StoreContext): Promise<MarketplaceView> {
  const [{ syncHours = 24, assumedStock = 0, feedSecret = null } = {}] = await ctx.db
    .select()
    .from(marketplaceSettings)
  const { fr, en, de } = await feedAddressesOf(ctx)
  // On the platform's host and by the store's id, so that a new domain or subdomain does not move them.
  const folder = `${platformOrigin(ctx.origin, ctx.store.platform)}/api/v1/platform/feeds/${ctx.store.id}/${feedSecret}`
  return {
    letzshop_csv_url_fr: fr,
    letzshop_csv_url_en: en,
    letzshop_csv_url_de: de,
    sync_hours: syncHours,
    assumed_stock: assumedStock,
    outgoing_feeds: feedSecret
      ? ctx.store.storefrontLanguages.map((language) => ({ language, url: `${folder}/${language}.tsv` }))
      : [],
  }
}

export function changeMarketplace(ctx: StoreContext, changes: z.output<typeof marketplaceChanges>) {
  return transaction(ctx, async (ctx) => {
    const { letzshop_csv_url_fr: fr, letzshop_csv_url_en: en, letzshop_csv_url_de: de } = changes
    await setFeedAddresses(ctx, { fr, en, de })
    await lockSettings(ctx, { syncHours: changes.sync_hours, assumedStock: changes.assumed_stock })
    return readMarketplace(ctx)
  })
}

/** Gives the outgoing feeds new addresses, or none. The former ones stop working. */
export async function publishFeeds(ctx: StoreContext, isPublished: boolean) {
  await lockSettings(ctx, { feedSecret: isPublished ? randomBytes(20).toString('hex') : null })
  return readMarketplace(ctx)
}
