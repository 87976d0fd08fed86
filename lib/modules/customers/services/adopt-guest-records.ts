import { and, eq, isNotNull, type SQL } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { allProvidersOf } from '@/lib/kernel/providers'
import { personalData } from '@/lib/modules/contracts'
import { customers } from '../schema'

/** Gives a customer what was ordered as a guest with their address, if they have confirmed it. */
export function adoptGuestRecords(
  outer: StoreContext,
  whom: { id: number } | { email: string },
): Promise<void> {
  const matches: SQL = 'id' in whom ? eq(customers.id, whom.id) : eq(customers.email, whom.email)
  return transaction(outer, async (ctx) => {
    // The customer first and then the orders, as an erasure locks them.
    const [customer] = await ctx.db
      .select({ id: customers.id, email: customers.email })
      .from(customers)
      .where(and(matches, isNotNull(customers.emailVerifiedAt)))
      .for('no key update')
    if (!customer) return
    for (const { adopt } of allProvidersOf(ctx, personalData)) await adopt?.(ctx, customer.id, customer.email)
  })
}
