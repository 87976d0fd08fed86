import { sql } from 'drizzle-orm'
import { amongIds, one } from '@/db/queries'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { stockAvailability } from '@/lib/modules/inventory'
import { productVariants } from '../schema'
import { difference, highestIds, type IdSet, NO_IDS, union } from './id-set'
import { idsFrom } from './listings'
import { readPostings } from './postings'
import { exactly, FLAGS } from './terms'

/** The store's products that can be bought now: as indexed, and afresh for those whose stock has turned since. */
export async function stockedProducts(ctx: StoreContext): Promise<IdSet> {
  // In this order, a turn that is indexed between the reads is seen at least once.
  const turned = await idsFrom(ctx, sql`product_stock_turns`)
  const [indexed] = await readPostings(ctx, [[exactly(FLAGS.stocked)]])
  const unturned = difference(indexed?.anywhere ?? NO_IDS, turned)
  if (turned.size === 0) return unturned
  const available = sql`(select v.product_id from ${productVariants} v join ${stockAvailability} a on a.variant_id = v.id
    where ${amongIds(sql`v.product_id`, highestIds(turned))}
      and (a.available > 0 or not a.is_tracked)) stocked`
  return union([unturned, await idsFrom(ctx, available)])
}

/** For every store, in short transactions. */
export async function indexStockTurns(ctx: Context): Promise<void> {
  let more = true
  while (more)
    ({ more } = one(await ctx.db.execute<{ more: boolean }>(sql`select index_stock_turns() as more`)))
}
