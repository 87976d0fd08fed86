import type { z } from 'zod'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import type { transferInput } from '../shapes'
import { adjustment } from './count-stock'
import { applyMoves, openLevels } from './levels'
import { getLevel } from './list-stock'
import { lockNamedItem } from './stock-items'

/** Moves available units to another location. Reserved ones stay where their order will be packed. */
export function transferStock(ctx: StoreContext, transfer: z.output<typeof transferInput>) {
  const { from_location, to_location, quantity, reason } = transfer
  return transaction(ctx, async (ctx) => {
    if (from_location === to_location) throw invalidField('to_location', 'same_location')
    const item = await lockNamedItem(ctx, transfer)
    const [from, to] = [
      { item, location: from_location },
      { item, location: to_location },
    ]
    const levelAt = await openLevels(ctx, [from, to])
    const moves = [
      { ...adjustment(item, levelAt(from), -quantity), otherLocation: to_location },
      { ...adjustment(item, levelAt(to), quantity), otherLocation: from_location },
    ]
    await applyMoves(ctx, moves, { kind: 'transfer', reason })
    return { from: await getLevel(ctx, levelAt(from).id), to: await getLevel(ctx, levelAt(to).id) }
  })
}
