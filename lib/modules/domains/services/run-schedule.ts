import { and, asc, inArray, isNull, lte, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { enqueueAll } from '@/lib/jobs/enqueue'
import { defineJob } from '@/lib/jobs/job'
import type { Context } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { storeDomains } from '../schema'
import { inAnHour, oldestClaim } from '../timing'
import { checkDomain } from './check-domain'
import { changingDomains } from './claims'
import { tellOwner } from './tell-owner'

/** While DNS is down every check waits for its timeout, and must leave the workers time for other jobs. */
const CHECKS_PER_RUN = 20

export const scheduledCheck = defineJob<{ id: number }>({
  name: 'domains:check',
  scope: 'store',
  async run(ctx, { id }) {
    await checkDomain(ctx, id).catch((error: unknown) => {
      const wasRemoved = isAppError(error) && error.code === 'DOMAIN_NOT_FOUND'
      if (!wasRemoved) throw error
    })
  },
})

export function queueDueChecks(outer: Context): Promise<void> {
  return changingDomains(outer, async (ctx) => {
    const db = acrossStores(ctx)
    const due = db
      .select({ id: storeDomains.id })
      .from(storeDomains)
      .where(lte(storeDomains.nextCheckAt, ctx.now()))
      .orderBy(asc(storeDomains.nextCheckAt))
      .limit(CHECKS_PER_RUN)
    // The check sets the real time. This one keeps it from being queued twice, and holds while a store is closed.
    const claims = await db
      .update(storeDomains)
      .set({ nextCheckAt: inAnHour(ctx.now()) })
      .where(inArray(storeDomains.id, due))
      .returning({ id: storeDomains.id, storeId: storeDomains.storeId })
    await enqueueAll(
      ctx,
      claims.map(({ id, storeId }) => ({ task: scheduledCheck.name, storeId, payload: { id } })),
    )
  })
}

export function expireClaims(outer: Context): Promise<void> {
  return changingDomains(outer, async (ctx) => {
    const claimedAt = sql`coalesce(${storeDomains.lostAt}, ${storeDomains.createdAt})`
    const expired = await acrossStores(ctx)
      .delete(storeDomains)
      .where(and(isNull(storeDomains.verifiedAt), lte(claimedAt, oldestClaim(ctx.now()).toISOString())))
      .returning()
    for (const claim of expired) await tellOwner(ctx, 'expired', claim)
  })
}
