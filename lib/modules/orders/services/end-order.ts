import { and, eq } from 'drizzle-orm'
import { enqueue } from '@/lib/jobs/enqueue'
import type { StoreContext } from '@/lib/kernel/context'
import { allProvidersOf } from '@/lib/kernel/providers'
import { orderCancelled, orderHooks } from '@/lib/modules/contracts'
import { releaseStock } from '@/lib/modules/inventory'
import { type Order, orderProofs, orderReturns } from '../schema'
import { addToTimeline, eventPayload, saveOrder } from './change-order'
import { abandonJob } from './pay-online'

/** Cancels a locked order, and gives back all that it holds but money: its stock, its voucher, its way to pay. */
export async function endOrder(
  ctx: StoreContext,
  order: Order,
  kind: 'cancelled' | 'expired' | 'replaced',
  note?: string | null,
) {
  const orderId = order.id
  await releaseStock(ctx, order.number)
  for (const hooks of allProvidersOf(ctx, orderHooks)) await hooks.cancelled?.(ctx, orderId)
  await ctx.db
    .update(orderReturns)
    .set({ status: 'accepted' })
    .where(and(eq(orderReturns.orderId, orderId), eq(orderReturns.status, 'open')))
  await ctx.db
    .update(orderProofs)
    .set({ status: 'rejected' })
    .where(and(eq(orderProofs.orderId, orderId), eq(orderProofs.status, 'pending')))
  await addToTimeline(ctx, orderId, { kind, note })
  await orderCancelled.publish(ctx, eventPayload(order))
  if (order.isOnline && !order.paidAt) await enqueue(ctx, abandonJob, { orderId })
  return saveOrder(ctx, order, { status: 'cancelled', expiresAt: null })
}
