import { sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import type { IdSet } from './id-set'
import { listingsOf } from './listings'
import { countValues } from './postings'

export type Order = 'price' | 'title'

/** How many of `among` are in each band of an order, by where it begins: a round price, or a title's first character. */
export async function countBands(
  ctx: StoreContext,
  order: Order,
  among: IdSet,
): Promise<Map<string, number>> {
  const start = `${order === 'price' ? order : ctx.language}:`
  const [posted, dated] = await Promise.all([
    countValues(ctx, 'band', start, among),
    order === 'price'
      ? ctx.db.execute<{ band: number; count: number }>(sql`select dated_band as band, count(*)
          from ${listingsOf(ctx, among)} and dated_band is not null group by 1`)
      : [],
  ])
  const counts = new Map([...posted].map(([term, count]) => [term.slice(start.length), count]))
  for (const { band, count } of dated) counts.set(`${band}`, count + (counts.get(`${band}`) ?? 0))
  return counts
}
