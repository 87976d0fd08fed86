import { and, eq, isNotNull } from 'drizzle-orm'
import { takeTurns } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { type Context, type StoreContext, transaction } from '@/lib/kernel/context'
import { domainNotFound } from '../errors'
import { type Claim, storeDomains } from '../schema'

export async function getClaim(ctx: StoreContext, id: number): Promise<Claim> {
  const [claim] = await ctx.db.select().from(storeDomains).where(eq(storeDomains.id, id))
  if (!claim) throw domainNotFound({ domain_id: id })
  return claim
}

export const holding = (domain: string) =>
  and(eq(storeDomains.domain, domain), isNotNull(storeDomains.verifiedAt))

/** The verified claim on a domain, whichever store's it is. */
export async function findHolder(ctx: Context, domain: string): Promise<Claim | undefined> {
  const [holder] = await acrossStores(ctx).select().from(storeDomains).where(holding(domain))
  return holder
}

/**
 * A transaction in which no other change to any domain runs. One change can touch two stores' domains and
 * primaries, and changes are rare and short, so one lock serves them all. `work` calls nothing outside.
 */
export function changingDomains<C extends Context, T>(outer: C, work: (ctx: C) => Promise<T>): Promise<T> {
  return transaction(outer, async (ctx) => {
    await ctx.db.execute(takeTurns('store_domains'))
    return work(ctx)
  })
}
