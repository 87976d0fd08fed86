import { amongIds } from '@/db/queries'
import type { PersonalData } from '@/lib/modules/contracts'
import { checkouts } from '../schema'

/** These rows tie an order to the cookie of the browser that placed it. */
export const checkoutData: PersonalData = {
  async erase(ctx, { orderIds }) {
    await ctx.db.delete(checkouts).where(amongIds(checkouts.orderId, orderIds))
  },
}
