import { sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { toMinor } from '@/lib/money/amounts'
import { categories } from '../schema'
import { optionName, type ProductFilters } from './product-query'
import { MARKS, type SearchWord } from './terms'

const MAX_WORDS = 8

export interface Selection {
  words: SearchWord[]
  /** A search that has no word, such as `%`, is looked for in the title. */
  symbols?: string
  /** By filter (`category`, `brand`, `option:Size`), the terms of which a product must have one. */
  choices: Map<string, string[]>
  minPrice?: number
  maxPrice?: number
  inStock?: boolean
  isActive?: boolean
  isFeatured?: boolean
}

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

function choicesOf({ brand, option = [] }: ProductFilters, categoryIds: number[] | null) {
  const choices = new Map<string, string[]>()
  const choose = (filter: string, mark: string, values: (string | number)[]) =>
    choices.set(filter, [...(choices.get(filter) ?? []), ...values.map((value) => mark + value)])
  if (categoryIds) choose('category', MARKS.category, categoryIds)
  if (brand) choose('brand', MARKS.brand, brand)
  for (const value of option) choose(`option:${optionName(value)}`, MARKS.option, [value])
  return choices
}

/** The filters in the index's own terms. */
export async function selectionOf(ctx: StoreContext, filters: ProductFilters): Promise<Selection> {
  const minor = (field: 'min_price' | 'max_price') =>
    filters[field] === undefined ? undefined : toMinor(filters[field], ctx.store.currency, field)
  const prices = { minPrice: minor('min_price'), maxPrice: minor('max_price') }
  const { words, tree } = await lookUp(ctx, filters)
  return {
    words: [...new Set(words)].slice(0, MAX_WORDS).map((word) => ({ word, corrections: [] })),
    symbols: words.length === 0 ? filters.search : undefined,
    choices: choicesOf(filters, tree),
    inStock: filters.in_stock,
    isActive: filters.is_active,
    isFeatured: filters.is_featured,
    ...prices,
  }
}
