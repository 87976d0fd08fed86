import { gt, min } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { productVariants } from '../schema'

/** When the store's next sale begins or ends. */
export async function nextPriceChange(ctx: StoreContext): Promise<Date | null> {
  const next = (column: typeof productVariants.saleStartsAt | typeof productVariants.saleEndsAt) =>
    ctx.db
      .select({ at: min(column) })
      .from(productVariants)
      .where(gt(column, ctx.now()))
  const found = await next(productVariants.saleStartsAt).unionAll(next(productVariants.saleEndsAt))
  const times = found.flatMap(({ at }) => at?.getTime() ?? [])
  return times.length > 0 ? new Date(Math.min(...times)) : null
}
