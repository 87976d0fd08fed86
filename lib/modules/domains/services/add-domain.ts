import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { domainAlreadyAdded, tooManyDomains } from '../errors'
import { storeDomains } from '../schema'
import type { DomainView } from '../shapes'
import { nextCheck } from '../timing'
import { changingDomains } from './claims'
import { newToken } from './dns-records'
import { parseDomain } from './parse-domain'
import { nameOf, presentDomain } from './present-domain'

export const MAX_DOMAINS = 10

/** Records a claim. What other stores have claimed or verified plays no part until it is proved. */
export async function addDomain(outer: StoreContext, pasted: string): Promise<DomainView> {
  const domain = parseDomain(pasted)
  return changingDomains(outer, async (ctx) => {
    const claims = await ctx.db.select({ domain: storeDomains.domain }).from(storeDomains)
    if (claims.some((claim) => claim.domain === domain))
      throw domainAlreadyAdded({ domain: nameOf({ domain }) })
    if (claims.length >= MAX_DOMAINS) throw tooManyDomains({ limit: MAX_DOMAINS })

    const now = ctx.now()
    const values = { domain, token: newToken(), createdAt: now, nextCheckAt: nextCheck(now, now) }
    return presentDomain(ctx, ctx.store, one(await ctx.db.insert(storeDomains).values(values).returning()))
  })
}
