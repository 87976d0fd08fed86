import { type StoreContext, transaction } from '@/lib/kernel/context'
import type { LevelView, StockChange } from '../shapes'
import type { StockItem } from './item-locks'
import { type Level, openLevels } from './levels'
import { getLevel } from './list-stock'
import { lockNamedItem } from './stock-items'

/** Runs a member of staff's change to one level, with that level locked, and answers it as it then is. */
export function changeLevel(
  ctx: StoreContext,
  target: StockChange,
  change: (ctx: StoreContext, level: Level, item: StockItem) => Promise<void>,
): Promise<LevelView> {
  return transaction(ctx, async (ctx) => {
    const item = await lockNamedItem(ctx, target)
    const place = { item, location: target.location }
    const level = (await openLevels(ctx, [place]))(place)
    await change(ctx, level, item)
    return getLevel(ctx, level.id)
  })
}
