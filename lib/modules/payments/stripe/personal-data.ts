import { sql } from 'drizzle-orm'
import { amongIds } from '@/db/queries'
import type { PersonalData } from '@/lib/modules/contracts'
import { stripeSessions } from '../schema'

/** What Stripe itself holds is in the merchant's own Stripe account, and out of reach here. */
export const stripeData: PersonalData = {
  async erase(ctx, { orderIds }) {
    await ctx.db
      .update(stripeSessions)
      .set({ params: sql`${stripeSessions.params} - 'customer_email'`, url: null })
      .where(amongIds(stripeSessions.orderId, orderIds))
  },
}
