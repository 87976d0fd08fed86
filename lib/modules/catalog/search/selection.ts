import { sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { toMinor } from '@/lib/money/amounts'
import { categories } from '../schema'
import { correctTypos } from './correct-typos'
import { listings, type Selection } from './listings'
import type { ProductFilters } from './product-query'

const MAX_TERMS = 8

const categoryTree = (slugOrId: string) => sql`(
  with recursive tree as (
    select id from ${categories} where slug = ${slugOrId} or id::text = ${slugOrId}
    union select c.id from ${categories} c join tree on c.parent_id = tree.id)
  select coalesce(json_agg(id), '[]') from tree)`

/** The database splits the search, by the very function that split the products' texts. */
async function lookUp(ctx: StoreContext, { search = '', category }: ProductFilters) {
  if (!search && !category) return { words: [], tree: null }
  return one(
    await ctx.db.execute<{ words: string[]; tree: number[] | null }>(sql`
      select to_json(search_words(${search})) as words, ${category ? categoryTree(category) : sql`null`} as tree`),
  )
}

/** The filters in the index's own terms. */
export async function selectionOf(ctx: StoreContext, filters: ProductFilters): Promise<Selection> {
  const minor = (field: 'min_price' | 'max_price') =>
    filters[field] === undefined ? undefined : toMinor(filters[field], ctx.store.currency, field)
  const prices = { minPrice: minor('min_price'), maxPrice: minor('max_price') }
  const { words, tree } = await lookUp(ctx, filters)
  return {
    terms: [...new Set(words)].slice(0, MAX_TERMS).map((word) => ({ word, corrections: [] })),
    symbols: words.length === 0 ? filters.search : undefined,
    categoryIds: tree ?? undefined,
    brands: filters.brand,
    options: filters.option,
    inStock: filters.in_stock,
    isActive: filters.is_active,
    isFeatured: filters.is_featured,
    ...prices,
  }
}

async function findsAny(ctx: StoreContext, { terms, isActive }: Selection) {
  const rows = await ctx.db.execute(sql`select 1 from ${listings(ctx, { terms, isActive })} limit 1`)
  return rows.length > 0
}

/**
 * The selection with its typos corrected, if its words as typed find nothing. The other filters have no say,
 * so that ticking one never changes what the words mean.
 */
export async function withTyposCorrected(ctx: StoreContext, selection: Selection) {
  if (selection.terms.length === 0 || (await findsAny(ctx, selection))) return undefined
  const readings = (await correctTypos(ctx, selection.terms)).map((terms) => ({ ...selection, terms }))
  const last = readings.pop()
  for (const reading of readings) if (await findsAny(ctx, reading)) return reading
  return last
}
