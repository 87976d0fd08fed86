import { and, type SQL, sql } from 'drizzle-orm'
import { containing } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { optionName } from './product-query'
import { allOf, anyOf, lexeme, type Term, termQueries } from './terms'

export interface Selection {
  terms: Term[]
  /** A search that has no word, such as `%`, is looked for in the title. */
  symbols?: string
  categoryIds?: number[]
  brands?: string[]
  options?: string[]
  minPrice?: number
  maxPrice?: number
  inStock?: boolean
  isActive?: boolean
  isFeatured?: boolean
}

/** For a query over `listings`. */
export const IN_STOCK = sql`exists (select from products_in_stock s where s.product_id = l.product_id)`

/** What the word index is asked. With no values a group is a bare mark, which no product has. */
function indexQuery({ terms, categoryIds, brands, options = [] }: Selection): string {
  const marked = (mark: string, values: (string | number)[]) =>
    anyOf((values.length > 0 ? values : ['']).map((value) => lexeme(mark + value)))
  return allOf(
    [
      termQueries(terms)?.every,
      categoryIds && marked('#', categoryIds),
      brands && marked('=', brands),
      ...[...new Set(options.map(optionName))].map((name) =>
        marked(
          '+',
          options.filter((option) => optionName(option) === name),
        ),
      ),
    ].filter((part) => part !== undefined),
  )
}

export const usesWordIndex = (selection: Selection) => indexQuery(selection) !== ''

function source(ctx: StoreContext, selection: Selection): SQL {
  const now = sql`${ctx.now().toISOString()}::timestamptz`
  if (!usesWordIndex(selection)) {
    return sql`(select *, ${sql.identifier(`title_${ctx.language}`)} as title from product_listings
      where valid_from <= ${now} and valid_until > ${now})`
  }
  const { whole = null, every = null, any = null } = termQueries(selection.terms) ?? {}
  // For speed alone, as the function keeps to the store anyway. A category's mark is one store's already.
  const wanted = allOf([
    indexQuery(selection),
    ...(selection.categoryIds ? [] : [lexeme(`@${ctx.store.id}`)]),
  ])
  return sql`matching_listings(${wanted}::tsquery,
    ${whole}::tsquery, ${every}::tsquery, ${any}::tsquery, ${now}, ${ctx.language})`
}

/** The selected products, one row `l` each, as a query's `from` and `where`. */
export function listings(ctx: StoreContext, selection: Selection): SQL {
  const { symbols, minPrice, maxPrice, inStock, isActive, isFeatured } = selection
  const where = and(
    sql`true`,
    symbols ? sql`l.title like ${containing(symbols)}` : undefined,
    minPrice === undefined ? undefined : sql`l.price >= ${minPrice}`,
    maxPrice === undefined ? undefined : sql`l.price <= ${maxPrice}`,
    isActive === undefined ? undefined : sql.raw(`l.is_active = ${Boolean(isActive)}`),
    isFeatured === undefined ? undefined : sql.raw(`l.is_featured = ${Boolean(isFeatured)}`),
    inStock === undefined ? undefined : inStock ? IN_STOCK : sql`not ${IN_STOCK}`,
  )
  return sql`${source(ctx, selection)} l where ${where}`
}
