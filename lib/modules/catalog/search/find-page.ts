import type { StoreContext } from '@/lib/kernel/context'
import type { Paging } from '@/lib/operations/fields'
import { findMatches, whether } from './find-matches'
import { highestIds, intersection, preferredIds, sizeOf } from './id-set'
import { pricedAmong } from './listings'
import type { ProductFilters } from './product-query'
import { selectionOf } from './selection'
import { risingPage } from './sorted-page'
import { stockedProducts } from './stocked'

export type ProductSearch = ProductFilters & Paging & { sort?: string }

/** The ids of one page of products, in order, and how many there are on all pages. */
export async function findPage(ctx: StoreContext, query: ProductSearch) {
  const selection = await selectionOf(ctx, query)
  const { found, chosen, preferences } = await findMatches(ctx, selection)
  const priced = await pricedAmong(ctx, intersection(found, ...chosen.values()), selection)
  const { inStock } = selection
  const matches = inStock === undefined ? priced : whether(inStock, priced, await stockedProducts(ctx))

  const total = sizeOf(matches)
  const { sort = 'relevance', skip } = query
  const limit = Math.min(query.limit, total - skip)
  if (limit <= 0) return { ids: [], total }
  if (sort === 'relevance') return { ids: preferredIds(matches, preferences, skip, limit), total }

  // Ids are handed out in the order of creation.
  if (sort === '-created_at') return { ids: highestIds(matches, skip, limit), total }
  const fromEnd = { skip: total - skip - limit, limit }
  if (sort === 'created_at') return { ids: highestIds(matches, fromEnd.skip, limit).reverse(), total }

  const order = sort.endsWith('price') ? 'price' : 'title'
  return sort.startsWith('-')
    ? { ids: (await risingPage(ctx, matches, order, { ...fromEnd, total })).reverse(), total }
    : { ids: await risingPage(ctx, matches, order, { skip, limit, total }), total }
}
