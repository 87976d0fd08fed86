import { eq } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { stockIsReserved } from '../errors'
import { stockLevels } from '../schema'
import { MAX_QUANTITY, type StockChange } from '../shapes'
import { changeLevel } from './change-level'
import type { StockItem } from './item-locks'
import { applyMoves, type Level, type Move } from './levels'
import { getLevel } from './list-stock'
import { shortage } from './stock-items'

/** Sets what is on hand at a location, as after counting. */
export function setStock(ctx: StoreContext, change: StockChange) {
  return changeLevel(ctx, change, async (ctx, level, item) => {
    if (change.quantity < level.reserved)
      throw stockIsReserved({ product_name: item.label, reserved_quantity: level.reserved })
    await applyMoves(ctx, [{ level, quantity: change.quantity - level.quantity }], {
      kind: 'set',
      reason: change.reason,
    })
  })
}

/** A move that takes no reserved units and overflows nothing. `field` is where the quantity was given. */
export function adjustment(item: StockItem, level: Level, quantity: number, field = 'quantity'): Move {
  const available = level.quantity - level.reserved
  if (-quantity > available) throw shortage(item, -quantity, available)
  if (level.quantity + quantity > MAX_QUANTITY)
    throw invalidField(field, 'too_big', { maximum: MAX_QUANTITY - level.quantity })
  return { level, quantity }
}

/** Adds to what is on hand, or with a negative quantity takes from it. */
export function adjustStock(ctx: StoreContext, change: StockChange) {
  return changeLevel(ctx, change, (ctx, level, item) =>
    applyMoves(ctx, [adjustment(item, level, change.quantity)], { kind: 'adjust', reason: change.reason }),
  )
}

/** Empties a location, which is recorded, and then removes it. */
export function removeLevel(ctx: StoreContext, id: number): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const emptied = await setStock(ctx, { ...(await getLevel(ctx, id)), quantity: 0 })
    // Someone else may have removed it meanwhile, in which case counting it opened a new one.
    await ctx.db.delete(stockLevels).where(eq(stockLevels.id, emptied.id ?? id))
  })
}
