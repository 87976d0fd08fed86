import { type SQL, sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { currencyDigits, toDecimal } from '@/lib/money/amounts'
import { listCategories } from '../services/categories'
import type { CategoryView } from '../shapes'
import { IN_STOCK, listings, type Selection } from './listings'
import { optionName, type ProductFilters } from './product-query'
import { selectionOf, withTyposCorrected } from './selection'
import type { Choice, Facets } from './shapes'

const MAX_CHOICES = 50
const MAX_OPTION_VALUES = 200

/** Where price ranges begin, in whole units of the currency: 0, 10, 20, 50, 100, 200… */
const PRICE_STEPS = [0, ...[1, 2, 3, 4, 5, 6, 7, 8].flatMap((power) => [1, 2, 5].map((n) => n * 10 ** power))]

type Counts<Value> = [value: Value, count: number][]

const asCounts = (rows: SQL) =>
  sql`(select coalesce(json_agg(json_build_array(value, count)), '[]') from (${rows}) r)`

/** An option is counted without its own filter, so each that has one takes a pass; the others share one. */
function optionCounts(ctx: StoreContext, selection: Selection): SQL {
  const { options = [] } = selection
  const names = [...new Set(options.map(optionName))]
  const name = sql`split_part(value, ':', 1)`
  const pass = (others: string[], wanted: SQL) => sql`(
    select value, sum(count) as count from (
      select unnest(l.options) as value, count(*) from ${listings(ctx, { ...selection, options: others })}
      group by l.options) sets
    where ${wanted} group by value order by 2 desc, 1 limit ${MAX_OPTION_VALUES})`
  const own = names.map((chosen) =>
    pass(
      options.filter((option) => optionName(option) !== chosen),
      sql`${name} = ${chosen}`,
    ),
  )
  return sql.join([pass(options, sql`${name} not in ${['', ...names]}`), ...own], sql` union all `)
}

/** The commonest first, and whatever is ticked, so that it can be unticked. */
function choices(
  ctx: StoreContext,
  counts: Counts<string>,
  ticked: string[],
  label = (value: string) => value,
) {
  const known = new Map(counts)
  const commonest = counts.toSorted((a, b) => b[1] - a[1]).slice(0, MAX_CHOICES)
  return [...new Set([...commonest.map(([value]) => value), ...ticked])]
    .map((value): Choice => ({ value, label: label(value), count: known.get(value) ?? 0 }))
    .sort((a, b) => a.label.localeCompare(b.label, ctx.language, { numeric: true }))
}

/** A product counts once in a category, however many of its descendants it is in. */
function categoryCounts(tree: CategoryView[], sets: Counts<number[]>): Facets['categories'] {
  const lineage = new Map<number, number[]>()
  const flatten = (level: CategoryView[], above: number[]): Omit<Facets['categories'][number], 'count'>[] =>
    level.flatMap(({ children, ...category }) => {
      lineage.set(category.id, [...above, category.id])
      return [{ ...category, parent_id: above.at(-1) ?? null }, ...flatten(children, [...above, category.id])]
    })
  const all = flatten(tree, [])
  const totals = new Map<number, number>()
  for (const [ids, count] of sets) {
    for (const id of new Set(ids.flatMap((own) => lineage.get(own) ?? [])))
      totals.set(id, (totals.get(id) ?? 0) + count)
  }
  return all.map((category) => ({ ...category, count: totals.get(category.id) ?? 0 })).filter((c) => c.count)
}

/** Each filter's values, with the number of products that choosing one would show. */
export async function countFacets(ctx: StoreContext, filters: ProductFilters): Promise<Facets> {
  const asTyped = await selectionOf(ctx, filters)
  const selection = (await withTyposCorrected(ctx, asTyped)) ?? asTyped
  const { currency } = ctx.store
  const steps = PRICE_STEPS.map((step) => step * 10 ** currencyDigits(currency))
  const without = (lifted: Partial<Selection>) => listings(ctx, { ...selection, ...lifted })
  const anyStock = without({ inStock: undefined })

  const [rows, tree] = await Promise.all([
    ctx.db.execute<{
      categories: Counts<number[]>
      brands: Counts<string>
      options: Counts<string>
      prices: Counts<number>
      total: number
      in_stock: number
    }>(sql`select
      ${asCounts(sql`select l.category_ids as value, count(*) from ${without({ categoryIds: undefined })} group by 1`)} as categories,
      ${asCounts(sql`select l.brand as value, count(*) from ${without({ brands: undefined })} and l.brand is not null group by 1`)} as brands,
      ${asCounts(optionCounts(ctx, selection))} as options,
      ${asCounts(sql`select width_bucket(l.price, ${sql.raw(`'{${steps}}'::bigint[]`)}) as value, count(*)
        from ${without({ minPrice: undefined, maxPrice: undefined })} group by 1 order by 1`)} as prices,
      (select count(*) from ${anyStock}) as total,
      (select count(*) from ${anyStock} and ${IN_STOCK}) as in_stock`),
    listCategories(ctx),
  ])
  const counted = one(rows)
  const { options = [], brands = [] } = selection
  const names = new Set([...counted.options.map(([value]) => value), ...options].map(optionName))

  return {
    categories: categoryCounts(tree, counted.categories),
    brands: choices(ctx, counted.brands, brands),
    options: [...names].sort().map((name) => ({
      name,
      values: choices(
        ctx,
        counted.options.filter(([value]) => optionName(value) === name),
        options.filter((value) => optionName(value) === name),
        (value) => value.slice(name.length + 1),
      ),
    })),
    prices: counted.prices.map(([step, count]) => ({
      min_price: toDecimal(steps[step - 1] ?? 0, currency),
      max_price: toDecimal((steps[step] ?? 0) - 1, currency),
      count,
    })),
    currency,
    availability: { in_stock: counted.in_stock, out_of_stock: counted.total - counted.in_stock },
  }
}
