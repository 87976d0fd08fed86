import { sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import type { Paging } from '@/lib/operations/fields'
import { countBands, type Order } from './bands'
import type { IdSet } from './id-set'
import { FEW, listingsOf, titleColumn } from './listings'

/** A place in an index from which to walk: a value, or an end, and how many matches lie below it. */
interface Landmark {
  value?: string
  below: number
}

/** A page within this share of either end is found sooner by walking than by counting the bands. */
const NEAR_AN_END = 0.1

async function bandStarts(ctx: StoreContext, ids: IdSet, order: Order): Promise<Landmark[]> {
  const counts = await countBands(ctx, order, ids)
  const rank = (value: string) => (order === 'price' ? Number(value) : (value.codePointAt(0) ?? 0))
  let below = 0
  return [...counts]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([value, count]) => {
      below += count
      return { value, below: below - count }
    })
}

/** A full page of `total` ids in rising order. The index is walked from the nearest landmark, up or down. */
export async function risingPage(
  ctx: StoreContext,
  ids: IdSet,
  order: Order,
  page: Paging & { total: number },
) {
  const { skip, limit, total } = page
  const isFar = total > FEW && Math.min(skip, total - skip - limit) > total * NEAR_AN_END
  const landmarks: Landmark[] = [
    { below: 0 },
    { below: total },
    ...(isFar ? await bandStarts(ctx, ids, order) : []),
  ]
  const { value, offset, isUp } = landmarks
    .flatMap(({ value, below }) => [
      { value, offset: skip - below, isUp: true },
      { value, offset: below - skip - limit, isUp: false },
    ])
    .filter(({ offset }) => offset >= 0)
    .reduce((best, walk) => (walk.offset < best.offset ? walk : best))

  const key = order === 'price' ? sql`price` : titleColumn(ctx)
  const way = sql.raw(isUp ? 'asc' : 'desc')
  const from = value === undefined ? undefined : sql`and ${key} ${sql.raw(isUp ? '>=' : '<')} ${value}`
  const rows = await ctx.db.execute<{
    product_id: number
  }>(sql`select product_id from ${listingsOf(ctx, ids)} ${from}
    order by ${key} ${way}, product_id ${way} offset ${offset} limit ${limit}`)
  const found = rows.map((row) => row.product_id)
  return isUp ? found : found.reverse()
}
