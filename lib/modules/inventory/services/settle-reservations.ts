import { asc, eq, inArray } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { stockItems, stockLevels, stockReservations } from '../schema'
import { itemLock } from './item-locks'
import { applyMoves, type Level, lockLevels } from './levels'
import { drawFrom, quantityOf, type StockLine } from './reserve-stock'

/** Locks the levels in which `holder` has units. The caller holds the order's own lock, so these cannot change. */
async function lockHoldings(ctx: StoreContext, holder: string) {
  const holdings = await ctx.db
    .select({
      levelId: stockLevels.id,
      variantId: stockItems.variantId,
      quantity: stockReservations.quantity,
      lock: itemLock,
    })
    .from(stockReservations)
    .innerJoin(stockLevels, eq(stockLevels.id, stockReservations.levelId))
    .innerJoin(stockItems, eq(stockItems.id, stockLevels.itemId))
    .where(eq(stockReservations.holder, holder))
    .orderBy(asc(stockItems.id))
  const byLevel = new Map(holdings.map((holding) => [holding.levelId, holding]))
  return {
    levels: await lockLevels(ctx, inArray(stockLevels.id, [...byLevel.keys()])),
    held: (level: Level) => byLevel.get(level.id)?.quantity ?? 0,
    variantOf: (level: Level) => byLevel.get(level.id)?.variantId,
  }
}

/** Makes all that `holder` has reserved available again. */
export function releaseStock(ctx: StoreContext, holder: string): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const { levels, held } = await lockHoldings(ctx, holder)
    const moves = levels.map((level) => ({ level, reserved: -held(level) }))
    await applyMoves(ctx, moves, { kind: 'release', holder })
  })
}

/** Takes reserved units out of stock, as they leave the building. Lines that reserved nothing move nothing. */
export function fulfillStock(ctx: StoreContext, holder: string, lines: StockLine[]): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const { levels, held, variantOf } = await lockHoldings(ctx, holder)
    const moves = [...new Set(lines.map((line) => line.variantId))].flatMap((variantId) => {
      const own = levels.filter((level) => variantOf(level) === variantId)
      const { draws } = drawFrom(own, quantityOf(lines, variantId), held)
      return draws.map(({ level, units }) => ({ level, quantity: -units, reserved: -units }))
    })
    await applyMoves(ctx, moves, { kind: 'fulfill', holder })
  })
}
