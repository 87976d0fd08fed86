import { eq, sql } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import type { OrderEvent } from '@/lib/modules/contracts'
import { customerPurchases, customers } from '../schema'

/** Each event only ever sets its own mark, so repeats and any order of arrival give the same figures. */
export async function recordPurchase(
  outer: StoreContext,
  { orderId, customerId, total, placedAt }: OrderEvent,
  marks: { isPaid?: true; isCancelled?: true; refundedTotal?: number },
): Promise<void> {
  if (!customerId) return
  await transaction(outer, async ({ db }) => {
    // With the lock, each sum sees the purchases before it. The customer may have been erased since the event.
    const found = await db
      .select({ id: customers.id })
      .from(customers)
      .where(eq(customers.id, customerId))
      .for('no key update')
    if (found.length === 0) return
    await db
      .insert(customerPurchases)
      .values({ orderId, customerId, total, placedAt: new Date(placedAt), ...marks })
      .onConflictDoUpdate({
        target: [customerPurchases.storeId, customerPurchases.orderId],
        set: {
          ...marks,
          refundedTotal: sql`greatest(${customerPurchases.refundedTotal}, excluded.refunded_total)`,
        },
      })
    await db.execute(sql`
      update ${customers} set (order_count, paid_order_count, total_spent, last_order_at) = (
        select count(*), count(*) filter (where is_paid),
          coalesce(sum(total - refunded_total) filter (where is_paid), 0), max(placed_at)
        from ${customerPurchases} where customer_id = ${customerId} and not is_cancelled)
      where id = ${customerId}`)
  })
}
