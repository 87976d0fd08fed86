import { eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { orderPlaced } from '@/lib/modules/contracts'
import { adoptGuestRecords, recordPurchase } from '@/lib/modules/customers'
import { orders } from '../schema'
import { eventPayload } from './change-order'
import { placedBy } from './list-orders'

/** Their earlier events named no customer, so the figures are told how each stands now. */
export async function adoptGuestOrders(
  ctx: StoreContext,
  customerId: number,
  provenEmail: string,
): Promise<void> {
  const asGuest = placedBy({ customerId: null, provenEmail })
  for (const order of await ctx.db.update(orders).set({ customerId }).where(asGuest).returning()) {
    await recordPurchase(ctx, eventPayload(order), {
      ...(order.paidAt && { isPaid: true }),
      ...(order.status === 'cancelled' && { isCancelled: true }),
      refundedTotal: order.refundedTotal,
    })
  }
}

/** For a customer who orders without signing in. */
export const adoptOrderJob = orderPlaced.handle(
  'orders:adopt-guest-order',
  async (ctx, { orderId, customerId }) => {
    if (customerId) return
    const [order] = await ctx.db.select({ email: orders.email }).from(orders).where(eq(orders.id, orderId))
    if (order?.email) await adoptGuestRecords(ctx, order)
  },
)
