import { and, type SQL, sql } from 'drizzle-orm'
import { containing, one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { asMask, fromRuns, highestIds, type IdSet, sizeOf } from './id-set'
import type { Selection } from './selection'

/** Up to here, looking each product up beats reading a large store's index from end to end. */
export const FEW = 3000

function rowsOf(ids: IdSet): SQL {
  if (sizeOf(ids) <= FEW) {
    return sql`unnest(string_to_array(${highestIds(ids).join()}, ',')::bigint[]) id,
      lateral (select * from product_listings where product_id = id offset 0) found`
  }
  const { bits, first, end } = asMask(ids)
  // Written with `<>`, the planner expects most rows to pass, and so walks an index in order instead of sorting.
  return sql`(select * from product_listings where case when product_id >= ${first} and product_id < ${end}
    then get_bit(${bits}::varbit, (product_id - ${first})::integer) else 0 end <> 0) found`
}

/** One row for each of `ids`, with its price now, as a query's `from` and `where`. */
export function listingsOf(ctx: StoreContext, ids: IdSet): SQL {
  const now = sql`${ctx.now().toISOString()}::timestamptz`
  return sql`${rowsOf(ids)} where valid_from <= ${now} and valid_until > ${now}`
}

export const titleColumn = (ctx: StoreContext) => sql`${sql.identifier(`title_${ctx.language}`)}`

export async function idsFrom(ctx: StoreContext, rows: SQL): Promise<IdSet> {
  const { runs } = one(
    await ctx.db.execute<{ runs: [number, string][] }>(sql`
      select coalesce(json_agg(json_build_array(run, to_hex(bits))), '[]') as runs from (
        select product_id >> 6 as run, bit_or(1::bigint << (63 - (product_id & 63))::integer) as bits
        from ${rows} group by 1) runs`),
  )
  return fromRuns(runs)
}

export async function pricedAmong(ctx: StoreContext, ids: IdSet, { minPrice, maxPrice }: Selection) {
  const within = and(
    minPrice === undefined ? undefined : sql`price >= ${minPrice}`,
    maxPrice === undefined ? undefined : sql`price <= ${maxPrice}`,
  )
  return within ? idsFrom(ctx, sql`${listingsOf(ctx, ids)} and ${within}`) : ids
}

export const titledAmong = (ctx: StoreContext, ids: IdSet, text: string) =>
  idsFrom(ctx, sql`${listingsOf(ctx, ids)} and ${titleColumn(ctx)} like ${containing(text)}`)
