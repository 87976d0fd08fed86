import { eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { rateLimitExceeded } from '@/lib/kernel/errors'
import { countCall } from '@/lib/operations/rate-limits'
import { type Claim, storeDomains } from '../schema'
import type { DomainView, Findings } from '../shapes'
import { nextCheckOf } from '../timing'
import { changingDomains, findHolder, getClaim } from './claims'
import { cnameTarget } from './dns-records'
import { type Lookup, lookUpDomain } from './look-up-domain'
import { isReachable, presentDomain } from './present-domain'
import { firstVercelState, queueVercelSync } from './sync-with-vercel'
import { takeDomainFrom } from './take-domain-from'
import { tellOwner } from './tell-owner'

/** DNS can hold any bytes, and plenty of them. */
const forDisplay = (values: string[]) =>
  values.slice(0, 5).map((value) => value.replace(/[^ -~]/g, '?').slice(0, 255))

function ownershipOf(
  claim: Claim,
  rival: Claim | undefined,
  { texts }: Lookup,
  askedAt: Date,
): Findings['ownership'] {
  if (!texts) return 'lookup_failed'
  if (!texts.includes(claim.token)) return texts.length > 0 ? 'other_value' : 'missing'
  if (!rival?.verifiedAt) return 'found'
  // Only the very answer that proves this claim can show that the rival's proof is gone, and only if it is the newer.
  return texts.includes(rival.token) || rival.verifiedAt > askedAt ? 'held_elsewhere' : 'found'
}

/** Looks a domain up, records what was found, and verifies it if that proves it. It never takes its verification back. */
export async function checkDomain(outer: StoreContext, id: number): Promise<DomainView> {
  const askedAt = outer.now()
  const lookup = await lookUpDomain((await getClaim(outer, id)).domain, cnameTarget(outer.platform))

  return changingDomains(outer, async (ctx) => {
    const [before, now] = [await getClaim(ctx, id), ctx.now()]
    const rival = before.verifiedAt ? undefined : await findHolder(ctx, before.domain)
    const findings: Findings = {
      ownership: ownershipOf(before, rival, lookup, askedAt),
      other_values: forDisplay(lookup.texts?.filter((text) => text !== before.token) ?? []),
      routing: lookup.routing,
      other_targets: forDisplay(lookup.other_targets),
    }
    const isProved = !before.verifiedAt && findings.ownership === 'found'
    if (isProved && rival) await takeDomainFrom(ctx, rival)

    const changes = {
      findings,
      checkedAt: now,
      ...(isProved && { verifiedAt: now, lostAt: null, vercel: firstVercelState() }),
    }
    const claim = { ...before, ...changes }
    const nextCheckAt = nextCheckOf(claim, now, isReachable(claim))
    await ctx.db
      .update(storeDomains)
      .set({ ...changes, nextCheckAt })
      .where(eq(storeDomains.id, id))

    if (claim.verifiedAt) await queueVercelSync(ctx, claim.domain)
    // Someone who pressed the button has the result before their eyes.
    if (isProved && ctx.actor.kind === 'system') await tellOwner(ctx, 'verified', claim)
    return presentDomain(ctx, ctx.store, { ...claim, nextCheckAt })
  })
}

/** A check costs lookups at somebody's name servers, so a whole store gets as many as one visitor gets searches. */
export async function checkDomainOnDemand(ctx: StoreContext, id: number): Promise<DomainView> {
  const { exceeded, resetSeconds } = await countCall('search', `domain checks ${ctx.store.id}`)
  if (exceeded) throw rateLimitExceeded({ retry_after: resetSeconds })
  return checkDomain(ctx, id)
}
