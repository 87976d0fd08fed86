import { type SQL, sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import type { Paging } from '@/lib/operations/fields'
import { listings, type Selection, usesWordIndex } from './listings'
import type { ProductFilters } from './product-query'
import { selectionOf, withTyposCorrected } from './selection'

export type ProductSearch = ProductFilters & Paging & { sort?: string }

type Page = { ids: number[]; total: number }

const SORT_KEYS: Record<string, string> = {
  created_at: 'l.created_at',
  price: 'l.price',
  // As in the indexes: the titles are folded, so their bytes are in alphabetical order.
  title: 'l.title collate "C"',
}

function orderOf({ sort = 'relevance' }: ProductSearch, { terms }: Selection) {
  const key = SORT_KEYS[sort.replace(/^-/, '')]
  return key
    ? { key: sql.raw(key), descending: sort.startsWith('-') }
    : { key: sql.raw(terms.length > 0 ? 'l.relevance' : 'l.created_at'), descending: true }
}

const direction = (descending: boolean) => sql.raw(descending ? 'desc' : 'asc')

/** The word index answers in no order, so its matches are read once, then counted and sorted. */
function pageOfMatches(ctx: StoreContext, selection: Selection, query: ProductSearch): SQL {
  const { key, descending } = orderOf(query, selection)
  const way = direction(descending)
  return sql`
    with found as materialized (select l.product_id, ${key} as key from ${listings(ctx, selection)})
    select (select count(*) from found) as total, to_json(array(select product_id from found
      order by key ${way}, product_id ${way} offset ${query.skip} limit ${query.limit})) as ids`
}

/** Walks the index of the order, from whichever end is nearer to the page. */
function pageInOrder(ctx: StoreContext, selection: Selection, query: ProductSearch): SQL {
  const from = listings(ctx, selection)
  const { key, descending } = orderOf(query, selection)
  const [forwards, backwards] = [direction(descending), direction(!descending)]
  const [skip, limit] = [sql`${query.skip}::bigint`, sql`${query.limit}::bigint`]
  return sql`
    select total, to_json(case when total <= ${skip} then '{}'
      when total > 2 * ${skip} then array(
        select l.product_id from ${from} order by ${key} ${forwards}, l.product_id ${forwards}
        offset ${skip} limit ${limit})
      else array(select product_id from (
        select l.product_id, ${key} as key from ${from} order by key ${backwards}, l.product_id ${backwards}
        offset greatest(total - ${skip} - ${limit}, 0) limit least(${limit}, total - ${skip})) page
        order by key ${forwards}, product_id ${forwards}) end) as ids
    from (select count(*) as total from ${from}) counted`
}

/** A transaction that has written products reads the page again, once they are indexed. */
async function readPage(ctx: StoreContext, selection: Selection, query: ProductSearch): Promise<Page> {
  const statement = (usesWordIndex(selection) ? pageOfMatches : pageInOrder)(ctx, selection, query)
  const { was_behind, ...page } = one(
    await ctx.db.execute<Page & { was_behind: boolean }>(
      sql`select *, index_own_changes() as was_behind from (${statement}) page`,
    ),
  )
  return was_behind ? readPage(ctx, selection, query) : page
}

/** The ids of one page of products, in order, and how many there are on all pages. */
export async function findPage(ctx: StoreContext, query: ProductSearch): Promise<Page> {
  const selection = await selectionOf(ctx, query)
  const page = await readPage(ctx, selection, query)
  const corrected = page.total === 0 && (await withTyposCorrected(ctx, selection))
  return corrected ? readPage(ctx, corrected, query) : page
}
