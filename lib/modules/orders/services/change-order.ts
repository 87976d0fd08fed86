import { eq } from 'drizzle-orm'
import { staffOf } from '@/lib/kernel/actors'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import type { OrderEvent } from '@/lib/modules/contracts'
import { orderNotFound, stepNotAllowed } from '../errors'
import { type Order, orderEvents, orders } from '../schema'
import { allowedSteps, mayBecome, type Step, statusOf } from '../states'

export const eventPayload = (order: Order): OrderEvent => ({
  orderId: order.id,
  customerId: order.customerId,
  total: order.total,
  placedAt: order.createdAt.toISOString(),
})

const selectOrder = (ctx: StoreContext, id: number) => ctx.db.select().from(orders).where(eq(orders.id, id))

export async function findOrder(ctx: StoreContext, id: number): Promise<Order> {
  const [order] = await selectOrder(ctx, id)
  if (!order) throw orderNotFound()
  return order
}

/** Every change to an order, or to what belongs to it, holds its lock. Stock, vouchers and counters are locked after it. */
export function withOrder<T>(
  ctx: StoreContext,
  id: number,
  work: (ctx: StoreContext, order: Order) => Promise<T>,
) {
  return transaction(ctx, async (ctx) => {
    const [order] = await selectOrder(ctx, id).for('no key update')
    if (!order) throw orderNotFound()
    return work(ctx, order)
  })
}

export function requireStep(order: Order, step: Step): void {
  if (!allowedSteps(order).includes(step))
    throw stepNotAllowed({ step, status: order.status, payment_status: order.paymentStatus })
}

export async function saveOrder(ctx: StoreContext, order: Order, given: Partial<Order>): Promise<Order> {
  const changes = { ...given, status: statusOf({ ...order, ...given }), updatedAt: ctx.now() }
  if (changes.fulfillmentStatus === 'fulfilled') changes.fulfilledAt = order.fulfilledAt ?? ctx.now()
  const changed = { ...order, ...changes }
  if (!mayBecome(order, changed))
    throw new Error(
      `Order ${order.id} may not become ${changed.status}, ${changed.paymentStatus}, ${changed.fulfillmentStatus}`,
    )
  await ctx.db.update(orders).set(changes).where(eq(orders.id, order.id))
  return changed
}

type Entry = Pick<typeof orderEvents.$inferInsert, 'kind' | 'amount' | 'note'>

export async function addToTimeline(ctx: StoreContext, orderId: number, entry: Entry): Promise<void> {
  await ctx.db.insert(orderEvents).values({ ...entry, ...staffOf(ctx), orderId, createdAt: ctx.now() })
}
