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

/** The levels that hold the lines' units, and how many each. Lines that reserved nothing draw nothing. */
async function drawHoldings(ctx: StoreContext, holder: string, lines?: StockLine[]) {
  const { levels, held, variantOf } = await lockHoldings(ctx, holder)
  if (!lines) return levels.map((level) => ({ level, units: held(level) }))
  return [...new Set(lines.map((line) => line.variantId))].flatMap((variantId) => {
    const own = levels.filter((level) => variantOf(level) === variantId)
    return drawFrom(own, quantityOf(lines, variantId), held).draws
  })
}

/** Makes what `holder` has reserved available again: those lines, or all of it. */
export function releaseStock(ctx: StoreContext, holder: string, lines?: StockLine[]): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const moves = (await drawHoldings(ctx, holder, lines)).map(({ level, units }) => ({
      level,
      reserved: -units,
    }))
    await applyMoves(ctx, moves, { kind: 'release', holder })
  })
}

/** Takes reserved units out of stock, as they leave the building. */
export function fulfillStock(ctx: StoreContext, holder: string, lines: StockLine[]): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const draws = await drawHoldings(ctx, holder, lines)
    const moves = draws.map(({ level, units }) => ({ level, quantity: -units, reserved: -units }))
    await applyMoves(ctx, moves, { kind: 'fulfill', holder })
  })
}
