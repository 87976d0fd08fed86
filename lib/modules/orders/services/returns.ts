import { and, asc, eq } from 'drizzle-orm'
import type { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { sum } from '@/lib/money/amounts'
import { alreadyHandled, cannotReturnThatMany, recordNotFound } from '../errors'
import { type OrderItem, orderReturns } from '../schema'
import type { returnInput } from '../shapes'
import { addToTimeline, requireStep, withOrder } from './change-order'
import { asText, asUnits, type Chosen, chooseUnits, itemsOf, withShopper } from './order-lines'
import { mailShopper } from './tell-people'

const openReturns = (ctx: StoreContext, orderId: number) =>
  ctx.db
    .select()
    .from(orderReturns)
    .where(and(eq(orderReturns.orderId, orderId), eq(orderReturns.status, 'open')))
    .orderBy(asc(orderReturns.id))

/** How many of a line's units an open return or withdrawal has already. */
export async function awaitedUnits(ctx: StoreContext, orderId: number) {
  const open = await openReturns(ctx, orderId)
  const units = open.flatMap(({ items }) => items)
  return (item: OrderItem) =>
    sum(units.filter((line) => line.order_item_id === item.id).map((line) => line.quantity))
}

/** Notes that shipped goods are coming back. A refund that names the return settles it. */
export function openReturn(ctx: StoreContext, id: number, { items, reason }: z.output<typeof returnInput>) {
  return withOrder(ctx, id, async (ctx, order) => {
    requireStep(order, 'return')
    const awaited = await awaitedUnits(ctx, id)
    const chosen = chooseUnits(
      await itemsOf(ctx, id),
      items,
      (item) => Math.max(withShopper(item) - awaited(item), 0),
      cannotReturnThatMany,
    )
    await ctx.db
      .insert(orderReturns)
      .values({ orderId: id, kind: 'return', items: asUnits(chosen), reason, createdAt: ctx.now() })
    await addToTimeline(ctx, id, { kind: 'return', note: reason })
    await mailShopper(ctx, order, 'orders.mails.return', { details: asText(chosen) })
  })
}

/** The caller holds the order's lock. */
export async function closeReturn(
  ctx: StoreContext,
  orderId: number,
  id: number,
  status: 'accepted' | 'closed',
) {
  const own = and(eq(orderReturns.orderId, orderId), eq(orderReturns.id, id))
  const [found] = await ctx.db.select().from(orderReturns).where(own)
  if (!found) throw recordNotFound()
  if (found.status !== 'open') throw alreadyHandled()
  await ctx.db.update(orderReturns).set({ status }).where(own)
  return found.items
}

/** Units that are refunded without naming a return still settle it, or it could be refunded again. */
export async function deductFromReturns(
  ctx: StoreContext,
  orderId: number,
  refunded: Chosen[],
): Promise<void> {
  const left = new Map(refunded.map(({ item, quantity }) => [item.id, quantity]))
  for (const { id, items } of await openReturns(ctx, orderId)) {
    const awaited = items.flatMap(({ order_item_id, quantity }) => {
      const settled = Math.min(quantity, left.get(order_item_id) ?? 0)
      left.set(order_item_id, (left.get(order_item_id) ?? 0) - settled)
      return settled < quantity ? { order_item_id, quantity: quantity - settled } : []
    })
    await ctx.db
      .update(orderReturns)
      .set(awaited.length > 0 ? { items: awaited } : { status: 'accepted' })
      .where(eq(orderReturns.id, id))
  }
}

/** Closes a return with no refund, and tells the shopper why. */
export function declineReturn(ctx: StoreContext, id: number, returnId: number, reason: string) {
  return withOrder(ctx, id, async (ctx, order) => {
    await closeReturn(ctx, id, returnId, 'closed')
    await addToTimeline(ctx, id, { kind: 'return_closed', note: reason })
    await mailShopper(ctx, order, 'orders.mails.return_closed', { reason })
  })
}
