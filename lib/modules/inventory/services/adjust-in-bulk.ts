import type { z } from 'zod'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import type { bulkAdjustment } from '../shapes'
import { adjustment } from './count-stock'
import { applyMoves, openLevels } from './levels'
import { getLevels } from './list-stock'
import { lockNamedItems, pickItem } from './stock-items'

/** Makes every adjustment, or none. */
export function adjustInBulk(ctx: StoreContext, { adjustments, reason }: z.output<typeof bulkAdjustment>) {
  return transaction(ctx, async (ctx) => {
    const items = await lockNamedItems(ctx, adjustments)
    const lines = adjustments.map((line, index) => {
      const path = `adjustments.${index}.`
      return { ...line, path, item: pickItem(items, line, path) }
    })
    const repeat = lines.find(
      (line) => lines.find(({ item, location }) => item === line.item && location === line.location) !== line,
    )
    if (repeat) throw invalidField(`${repeat.path}location`, 'repeated')

    const levelAt = await openLevels(ctx, lines)
    const moves = lines.map((line) =>
      adjustment(line.item, levelAt(line), line.quantity, `${line.path}quantity`),
    )
    await applyMoves(ctx, moves, { kind: 'adjust', reason })
    return {
      inventory: await getLevels(
        ctx,
        moves.map(({ level }) => level.id),
      ),
    }
  })
}
