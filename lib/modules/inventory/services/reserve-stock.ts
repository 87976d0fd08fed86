import { inArray } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { sum } from '@/lib/money/amounts'
import { stockLevels } from '../schema'
import { lockTrackedItems } from './item-locks'
import { applyMoves, type Level, lockLevels } from './levels'
import { shortage } from './stock-items'

export interface StockLine {
  variantId: number
  quantity: number
}

export const quantityOf = (lines: StockLine[], variantId: number) =>
  sum(lines.filter((line) => line.variantId === variantId).map((line) => line.quantity))

/** Takes `wanted` units from the levels in turn, as many from each as `supply` says it has. */
export function drawFrom(levels: Level[], wanted: number, supply: (level: Level) => number) {
  let missing = wanted
  const draws = levels.flatMap((level) => {
    const units = Math.min(missing, supply(level))
    missing -= units
    return units > 0 ? [{ level, units }] : []
  })
  return { draws, missing }
}

/** Reserves every line for `holder`, or none. A line may draw on several locations; untracked items need nothing. */
export function reserveStock(ctx: StoreContext, holder: string, lines: StockLine[]): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const variantIds = lines.map((line) => line.variantId)
    const items = await lockTrackedItems(ctx, variantIds)
    const itemIds = items.map((item) => item.id)
    const levels = await lockLevels(ctx, inArray(stockLevels.itemId, itemIds))

    const moves = items.flatMap((item) => {
      const wanted = quantityOf(lines, item.variantId)
      const own = levels.filter((level) => level.itemId === item.id)
      const { draws, missing } = drawFrom(own, wanted, (level) => level.quantity - level.reserved)
      if (missing > 0) throw shortage(item, wanted, wanted - missing)
      return draws.map(({ level, units }) => ({ level, reserved: units }))
    })
    await applyMoves(ctx, moves, { kind: 'reserve', holder })
  })
}
