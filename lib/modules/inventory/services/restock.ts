import { inArray } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { stockLevels } from '../schema'
import { DEFAULT_LOCATION } from '../shapes'
import { adjustment } from './count-stock'
import { lockTrackedItems } from './item-locks'
import { applyMoves, lockLevels, openLevels } from './levels'
import { quantityOf, type StockLine } from './reserve-stock'

/** Puts returned units into each item's oldest location. An item that was deleted since has nowhere to go. */
export function restock(ctx: StoreContext, lines: StockLine[], reason: string): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const items = await lockTrackedItems(
      ctx,
      lines.map((line) => line.variantId),
    )
    if (items.length === 0) return
    const known = await lockLevels(
      ctx,
      inArray(
        stockLevels.itemId,
        items.map((item) => item.id),
      ),
    )
    const places = items.map((item) => ({
      item,
      location: known.find((level) => level.itemId === item.id)?.location ?? DEFAULT_LOCATION,
    }))
    const levelAt = await openLevels(ctx, places)
    const moves = places.map((place) =>
      adjustment(place.item, levelAt(place), quantityOf(lines, place.item.variantId)),
    )
    await applyMoves(ctx, moves, { kind: 'restock', reason })
  })
}
