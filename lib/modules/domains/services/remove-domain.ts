import { eq, isNotNull } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { setPrimaryDomain } from '@/lib/modules/tenancy'
import { storeDomains } from '../schema'
import { changingDomains, getClaim } from './claims'
import { queueVercelSync } from './sync-with-vercel'

export function removeDomain(outer: StoreContext, id: number): Promise<void> {
  return changingDomains(outer, async (ctx) => {
    const claim = await getClaim(ctx, id)
    await ctx.db.delete(storeDomains).where(eq(storeDomains.id, id))
    if (claim.isPrimary) await setPrimaryDomain(ctx, ctx.store.id, null)
    // A mere claim never reached Vercel, where the name may be serving someone else.
    if (claim.verifiedAt) await queueVercelSync(ctx, claim.domain)
  })
}

/** For a store that is being deleted. Its rows go with it; Vercel has to be told. */
export async function releaseDomains(ctx: StoreContext): Promise<void> {
  const verified = await ctx.db.select().from(storeDomains).where(isNotNull(storeDomains.verifiedAt))
  for (const { domain } of verified) await queueVercelSync(ctx, domain)
}
