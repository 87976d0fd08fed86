import { hash } from 'node:crypto'
import { type Context, forStore } from '@/lib/kernel/context'
import { feedNotFound } from '../errors'
import { googleFeed } from '../exports/google-feed'
import { marketplaceSettings } from '../schema'

/** Every refusal is the same, so that it tells nothing about a store. */
export async function serveFeed(
  caller: Context,
  { shop, secret, file }: { shop: number; secret: string; file: string },
) {
  const store = await caller.modules.ports.tenants.findStore({ id: shop })
  const language = store?.storefrontLanguages.find((code) => file === `${code}.tsv`)
  if (!store || !language || !caller.modules.isEnabled('marketplace', store.platform)) throw feedNotFound()
  const ctx = forStore(caller, store)
  const [settings] = await ctx.db.select().from(marketplaceSettings)
  // Compared as hashes, whose timing says nothing of the secret.
  if (!settings?.feedSecret || hash('sha256', settings.feedSecret) !== hash('sha256', secret))
    throw feedNotFound()
  return googleFeed(ctx, language)
}
