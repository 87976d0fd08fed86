import { and, eq } from 'drizzle-orm'
import type { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { cannotReturnThatMany, cannotWithdraw, noSuchOrder } from '../errors'
import { orderReturns, orders } from '../schema'
import type { withdrawalInput } from '../shapes'
import { addToTimeline, withOrder } from './change-order'
import { asText, asUnits, chooseUnits, itemsOf, unrefunded } from './order-lines'
import { awaitedUnits } from './returns'
import { alertStaff, formatsFor, mailShopper } from './tell-people'
import { isInWithdrawalPeriod } from './withdrawal-period'

/** It needs no sign-in, so it answers nothing of the order: the receipt goes to the order's own address. */
export async function withdraw(ctx: StoreContext, input: z.output<typeof withdrawalInput>) {
  const [match] = await ctx.db
    .select({ id: orders.id })
    .from(orders)
    .where(and(eq(orders.number, input.order_number.toUpperCase()), eq(orders.email, input.email)))
  if (!match) throw noSuchOrder()
  return withOrder(ctx, match.id, async (ctx, order) => {
    const items = await itemsOf(ctx, order.id)
    if (order.status === 'cancelled' || !items.some(unrefunded)) throw cannotWithdraw({ reason: 'closed' })
    if (!isInWithdrawalPeriod(ctx, order)) throw cannotWithdraw({ reason: 'late' })
    const awaited = await awaitedUnits(ctx, order.id)
    const chosen = chooseUnits(
      items,
      input.items,
      (item) => Math.max(unrefunded(item) - awaited(item), 0),
      cannotReturnThatMany,
    )
    if (chosen.length === 0) throw cannotWithdraw({ reason: 'pending' })
    const { name, email, note = null } = input
    const statement = { name, email, note, order_number: order.number }
    if (!input.confirm) return { ...statement, received_at: null }

    const createdAt = ctx.now()
    await ctx.db
      .insert(orderReturns)
      .values({ orderId: order.id, kind: 'withdrawal', items: asUnits(chosen), reason: note, createdAt })
    await addToTimeline(ctx, order.id, { kind: 'withdrawal', note: [name, note].filter(Boolean).join(': ') })
    await alertStaff(ctx, order, 'withdrawal')
    const details = [`${name}\n${email}`, asText(chosen), note].filter(Boolean).join('\n\n')
    await mailShopper(ctx, order, 'orders.mails.withdrawal', {
      details,
      time: formatsFor(ctx, order).dateTime(createdAt),
    })
    return { ...statement, received_at: createdAt.toISOString() }
  })
}
