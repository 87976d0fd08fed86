import { eq } from 'drizzle-orm'
import { staffOf } from '@/lib/kernel/actors'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import type { OrderEvent } from '@/lib/modules/contracts'
import { orderNotFound, stepNotAllowed } from '../errors'
import { orderEvents, orders } from '../schema'
import type { ManagedOrderView } from '../shapes'
import { allowedSteps, openStatus, type Step } from '../states'
import { getManagedOrder } from './list-orders'
import type { Order } from './present-order'

type Entry = Pick<typeof orderEvents.$inferInsert, 'kind' | 'amount' | 'note'>

export const eventPayload = (order: Order): OrderEvent => ({
  orderId: order.id,
  customerId: order.customerId,
  total: order.total,
  placedAt: order.createdAt.toISOString(),
})

export async function addToTimeline(ctx: StoreContext, orderId: number, entry: Entry): Promise<void> {
  await ctx.db.insert(orderEvents).values({ ...entry, ...staffOf(ctx), orderId, createdAt: ctx.now() })
}

/** Runs one step with the order locked, if its state allows it, and records what the step answers. */
export function takeStep(
  ctx: StoreContext,
  id: number,
  step: Step,
  run: (ctx: StoreContext, order: Order) => Promise<{ changes: Partial<Order>; entry: Entry }>,
): Promise<ManagedOrderView> {
  return transaction(ctx, async (ctx) => {
    const [order] = await ctx.db.select().from(orders).where(eq(orders.id, id)).for('no key update')
    if (!order) throw orderNotFound()
    if (!allowedSteps(order).includes(step)) {
      throw stepNotAllowed({ step, status: order.status, payment_status: order.paymentStatus })
    }
    const { changes, entry } = await run(ctx, order)
    await ctx.db
      .update(orders)
      .set({ status: openStatus({ ...order, ...changes }), ...changes, updatedAt: ctx.now() })
      .where(eq(orders.id, id))
    await addToTimeline(ctx, id, entry)
    return getManagedOrder(ctx, id)
  })
}
