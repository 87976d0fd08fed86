import { type SQL, sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import type { Paging } from '@/lib/operations/fields'
import { findMatches, whether } from './find-matches'
import { highestIds, type IdSet, intersection, preferredIds, sizeOf } from './id-set'
import { inStockAmong, listingsOf, pricedAmong, titleColumn } from './listings'
import type { ProductFilters } from './product-query'
import { selectionOf } from './selection'

export type ProductSearch = ProductFilters & Paging & { sort?: string }

async function idsBy(ctx: StoreContext, ids: IdSet, key: SQL, descending: boolean, { skip, limit }: Paging) {
  const way = sql.raw(descending ? 'desc' : 'asc')
  const rows = await ctx.db.execute<{ product_id: number }>(sql`select product_id from ${listingsOf(ctx, ids)}
    order by ${key} ${way}, product_id ${way} offset ${skip} limit ${limit}`)
  return rows.map((row) => row.product_id)
}

/** The ids of one page of products, in order, and how many there are on all pages. */
export async function findPage(ctx: StoreContext, query: ProductSearch) {
  const selection = await selectionOf(ctx, query)
  const { found, chosen, preferences } = await findMatches(ctx, selection)
  const priced = await pricedAmong(ctx, intersection(found, ...chosen.values()), selection)
  const { inStock } = selection
  const matches = inStock === undefined ? priced : whether(inStock, priced, await inStockAmong(ctx, priced))

  const total = sizeOf(matches)
  const { sort = 'relevance', skip } = query
  const limit = Math.min(query.limit, total - skip)
  if (limit <= 0) return { ids: [], total }
  if (sort === 'relevance') return { ids: preferredIds(matches, preferences, skip, limit), total }

  // Ids are handed out in the order of creation.
  if (sort === '-created_at') return { ids: highestIds(matches, skip, limit), total }
  const fromEnd = { skip: total - skip - limit, limit }
  if (sort === 'created_at') return { ids: highestIds(matches, fromEnd.skip, limit).reverse(), total }

  // An index is walked from whichever end is nearer to the page.
  const [key, descending] = [sort.endsWith('price') ? sql`price` : titleColumn(ctx), sort.startsWith('-')]
  return skip <= fromEnd.skip
    ? { ids: await idsBy(ctx, matches, key, descending, { skip, limit }), total }
    : { ids: (await idsBy(ctx, matches, key, !descending, fromEnd)).reverse(), total }
}
