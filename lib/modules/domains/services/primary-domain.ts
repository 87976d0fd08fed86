import { eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { setPrimaryDomain } from '@/lib/modules/tenancy'
import { storefrontUrl } from '@/lib/routing/links'
import { domainNotReachable, domainNotVerified } from '../errors'
import { type Claim, storeDomains } from '../schema'
import { changingDomains, getClaim } from './claims'
import { isReachable, nameOf } from './present-domain'

const isPrimary = eq(storeDomains.isPrimary, true)

/** Read afresh, as `ctx.store` is from before the call's own changes. */
export async function getAddress({ db, origin, store }: StoreContext) {
  const [primary] = await db.select({ domain: storeDomains.domain }).from(storeDomains).where(isPrimary)
  const primaryDomain = primary?.domain ?? null
  return {
    primary_domain: primaryDomain,
    storefront_url: storefrontUrl(origin, { ...store, primaryDomain }),
    platform_url: storefrontUrl(origin, { ...store, primaryDomain: null }),
  }
}

async function savePrimary(ctx: StoreContext, claim?: Claim) {
  await ctx.db.update(storeDomains).set({ isPrimary: false }).where(isPrimary)
  if (claim) await ctx.db.update(storeDomains).set({ isPrimary: true }).where(eq(storeDomains.id, claim.id))
  await setPrimaryDomain(ctx, ctx.store.id, claim?.domain ?? null)
  return getAddress(ctx)
}

/** Every shopper is sent to the primary domain, so one that seems to lead elsewhere needs `force`. */
export function makePrimary(outer: StoreContext, { id, force }: { id: number; force: boolean }) {
  return changingDomains(outer, async (ctx) => {
    const claim = await getClaim(ctx, id)
    if (!claim.verifiedAt) throw domainNotVerified({ domain: nameOf(claim) })
    if (!force && !isReachable(claim)) throw domainNotReachable({ domain: nameOf(claim) })
    return savePrimary(ctx, claim)
  })
}

export const clearPrimary = (outer: StoreContext) => changingDomains(outer, (ctx) => savePrimary(ctx))
