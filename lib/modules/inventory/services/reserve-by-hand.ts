import { and, eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { notThatManyReserved } from '../errors'
import { stockReservations } from '../schema'
import type { StockChange } from '../shapes'
import { changeLevel } from './change-level'
import { applyMoves, type Level } from './levels'
import { shortage } from './stock-items'

// Staff reserve under one holder of their own, so they can never release or hand out an order's units.
export const BY_HAND = 'manual'

async function heldByHand(ctx: StoreContext, level: Level): Promise<number> {
  const [held] = await ctx.db
    .select()
    .from(stockReservations)
    .where(and(eq(stockReservations.holder, BY_HAND), eq(stockReservations.levelId, level.id)))
  return held?.quantity ?? 0
}

export function reserveByHand(ctx: StoreContext, change: StockChange) {
  const { quantity, reason } = change
  return changeLevel(ctx, change, async (ctx, level, item) => {
    if (quantity > level.quantity - level.reserved)
      throw shortage(item, quantity, level.quantity - level.reserved)
    await applyMoves(ctx, [{ level, reserved: quantity }], { kind: 'reserve', holder: BY_HAND, reason })
  })
}

export function releaseByHand(ctx: StoreContext, change: StockChange) {
  const { quantity, reason } = change
  return changeLevel(ctx, change, async (ctx, level) => {
    const held = await heldByHand(ctx, level)
    if (quantity > held) throw notThatManyReserved({ reserved_quantity: held })
    await applyMoves(ctx, [{ level, reserved: -quantity }], { kind: 'release', holder: BY_HAND, reason })
  })
}

/** Uses up what was reserved by hand first, and then what is available. */
export function fulfillByHand(ctx: StoreContext, change: StockChange) {
  const { quantity, reason } = change
  return changeLevel(ctx, change, async (ctx, level, item) => {
    const held = await heldByHand(ctx, level)
    const usable = held + level.quantity - level.reserved
    if (quantity > usable) throw shortage(item, quantity, usable)
    const move = { level, quantity: -quantity, reserved: -Math.min(held, quantity) }
    await applyMoves(ctx, [move], { kind: 'fulfill', holder: BY_HAND, reason })
  })
}
