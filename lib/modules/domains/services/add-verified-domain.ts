import type { StoreContext } from '@/lib/kernel/context'
import { domainTaken } from '../errors'
import { storeDomains } from '../schema'
import { tomorrow } from '../timing'
import { changingDomains, findHolder } from './claims'
import { newToken } from './dns-records'
import { parseDomain } from './parse-domain'
import { firstVercelState, queueVercelSync } from './sync-with-vercel'

/** For a caller who vouches for the domain. Answers it as it is stored. */
export async function addVerifiedDomain(outer: StoreContext, host: string): Promise<string> {
  const domain = parseDomain(host)
  await changingDomains(outer, async (ctx) => {
    const holder = await findHolder(ctx, domain)
    if (holder && holder.storeId !== ctx.store.id) throw domainTaken({ domain })

    const now = ctx.now()
    const verified = { verifiedAt: now, lostAt: null, nextCheckAt: tomorrow(now), vercel: firstVercelState() }
    await ctx.db
      .insert(storeDomains)
      .values({ domain, token: newToken(), ...verified })
      .onConflictDoUpdate({ target: [storeDomains.storeId, storeDomains.domain], set: verified })
    await queueVercelSync(ctx, domain)
  })
  return domain
}
