import { sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import type { OrderEvent } from '@/lib/modules/contracts'
import { customerPurchases } from '../schema'

/** Each event only ever sets its own mark, so repeats and any order of arrival give the same row. */
export async function recordPurchase(
  ctx: StoreContext,
  { orderId, customerId, total, placedAt }: OrderEvent,
  marks: { isPaid?: true; isCancelled?: true; refundedTotal?: number },
): Promise<void> {
  if (!customerId) return
  await ctx.db
    .insert(customerPurchases)
    .values({ orderId, customerId, total, placedAt: new Date(placedAt), ...marks })
    .onConflictDoUpdate({
      target: [customerPurchases.storeId, customerPurchases.orderId],
      set: {
        ...marks,
        refundedTotal: sql`greatest(${customerPurchases.refundedTotal}, excluded.refunded_total)`,
      },
    })
}
