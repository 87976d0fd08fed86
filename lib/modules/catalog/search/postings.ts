import { type SQL, sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { asMask, type IdSet, SEGMENT_SIZE } from './id-set'
import { beginningWith, MARKS, type TermRange } from './terms'

/** The products that have any of some terms: at all, in the headline, and there as a whole word. */
export type Postings = Record<'anywhere' | 'headline' | 'whole', IdSet>

const PLACES = ['anywhere', 'headline', 'whole'] as const

/** The `offset` keeps the planner from reading all of a store's postings for a join. */
const postingsIn = (ranges: (TermRange & { key: number })[]) => sql`
  json_to_recordset(${JSON.stringify(ranges)}::text::json) as wanted (key bigint, low text, high text),
  lateral (select term, in_headline, segment, posting_bits(skipped, bits) as bits from product_postings
    where term between low and high offset 0) posting`

/** For each list of ranges, its postings, from one query. */
export async function readPostings(ctx: StoreContext, lists: TermRange[][]): Promise<Postings[]> {
  const united = (filter: SQL) =>
    sql`encode(substr(bit_send(bit_or(bits) filter (where ${filter})), 5), 'hex')`
  const rows = await ctx.db.execute<
    { key: number; segment: number } & Record<keyof Postings, string | null>
  >(sql`
    select key, segment, ${united(sql`true`)} as anywhere, ${united(sql`in_headline`)} as headline,
      ${united(sql`in_headline and term = low`)} as whole
    from ${postingsIn(lists.flatMap((ranges, key) => ranges.map((range) => ({ key, ...range }))))}
    group by key, segment`)
  const postings = lists.map(() => ({ anywhere: new Map(), headline: new Map(), whole: new Map() }))
  for (const row of rows) {
    for (const place of PLACES)
      if (row[place]) postings[row.key]?.[place].set(row.segment, BigInt(`0x${row[place]}`))
  }
  return postings
}

/** Counts, for each `key` of `rows`, the bits that are also in `among`. */
async function countAmong<Key>(ctx: StoreContext, rows: SQL, among: IdSet): Promise<Map<Key, number>> {
  if (among.size === 0) return new Map()
  const { bits, first, end } = asMask(among)
  const counted = await ctx.db.execute<{ key: Key; count: number }>(sql`
    select key, sum(bit_count(bits & substring(${bits}::varbit from (lowest - ${first})::integer + 1 for length(bits))))::integer as count
    from (select *, segment::bigint * ${sql.raw(`${SEGMENT_SIZE}`)} + skipped as lowest from (${rows}) r) placed
    where lowest >= ${first} and lowest < ${end} group by key`)
  return new Map(counted.filter(({ count }) => count > 0).map(({ key, count }) => [key, count]))
}

/** How many of `among` have each brand, option value or band that begins with `start`. */
export function countValues(
  ctx: StoreContext,
  kind: 'brand' | 'option' | 'band',
  start: string,
  among: IdSet,
) {
  const { low, high } = beginningWith(MARKS[kind] + start)
  const rows = sql`select substr(term, 2) as key, segment, skipped, bits from product_postings
    where term between ${low} and ${high}`
  return countAmong<string>(ctx, rows, among)
}

/** How many of `among` are in each category, given with its descendants. A product counts once. */
export function countCategories(ctx: StoreContext, families: Map<number, number[]>, among: IdSet) {
  const ranges = [...families].flatMap(([key, ids]) =>
    ids.map((id) => ({ key, low: MARKS.category + id, high: MARKS.category + id })),
  )
  const rows = sql`select key, segment, 0 as skipped, bit_or(bits) as bits from ${postingsIn(ranges)} group by 1, 2`
  return countAmong<number>(ctx, rows, among)
}
