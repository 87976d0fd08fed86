import type { StoreContext } from '@/lib/kernel/context'
import { currencyDigits, sum, toDecimal } from '@/lib/money/amounts'
import { listCategories } from '../services/categories'
import type { CategoryView } from '../shapes'
import { countBands } from './bands'
import { findMatches, whether } from './find-matches'
import { type IdSet, intersection, sizeOf } from './id-set'
import { pricedAmong } from './listings'
import { countCategories, countValues } from './postings'
import { optionName, type ProductFilters } from './product-query'
import { selectionOf } from './selection'
import type { Choice, Facets } from './shapes'
import { stockedProducts } from './stocked'

const MAX_CHOICES = 50
const MAX_OPTION_VALUES = 200

/** Where price ranges begin, in whole units of the currency: 0, 10, 20, 50, 100, 200… */
const PRICE_STEPS = [0, ...[1, 2, 3, 4, 5, 6, 7, 8].flatMap((power) => [1, 2, 5].map((n) => n * 10 ** power))]

type Counts = [value: string, count: number][]

const commonest = (counts: Counts, most: number) =>
  counts.toSorted((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).slice(0, most)

/** The commonest, and whatever is ticked, so that it can be unticked. */
function choices(ctx: StoreContext, counts: Counts, ticked: string[], label = (value: string) => value) {
  const known = new Map(counts)
  return [...new Set([...commonest(counts, MAX_CHOICES).map(([value]) => value), ...ticked])]
    .map((value): Choice => ({ value, label: label(value), count: known.get(value) ?? 0 }))
    .sort((a, b) => a.label.localeCompare(b.label, ctx.language, { numeric: true }))
}

/** An option is counted without its own filter, so each that has one takes a pass; the others share one. */
async function optionFacets(ctx: StoreContext, ticked: string[], without: (filter?: string) => IdSet) {
  const filtered = [...new Set(ticked.map(optionName))]
  const [shared, ...own] = await Promise.all([
    countValues(ctx, 'option', '', without()),
    ...filtered.map((name) => countValues(ctx, 'option', `${name}:`, without(`option:${name}`))),
  ])
  const others = [...shared].filter(([value]) => !filtered.includes(optionName(value)))
  const counts = [...commonest(others, MAX_OPTION_VALUES), ...own.flatMap((values) => [...values])]
  return [...new Set([...counts.map(([value]) => optionName(value)), ...filtered])].sort().map((name) => ({
    name,
    values: choices(
      ctx,
      counts.filter(([value]) => optionName(value) === name),
      ticked.filter((value) => optionName(value) === name),
      (value) => value.slice(name.length + 1),
    ),
  }))
}

async function categoryFacets(ctx: StoreContext, among: IdSet): Promise<Facets['categories']> {
  const families = new Map<number, number[]>()
  const flatten = (
    level: CategoryView[],
    parent_id: number | null,
  ): Omit<Facets['categories'][number], 'count'>[] =>
    level.flatMap(({ children, ...category }) => {
      const family = [{ ...category, parent_id }, ...flatten(children, category.id)]
      families.set(
        category.id,
        family.map(({ id }) => id),
      )
      return family
    })
  const all = flatten(await listCategories(ctx), null)
  const counts = await countCategories(ctx, families, among)
  return all.map((category) => ({ ...category, count: counts.get(category.id) ?? 0 })).filter((c) => c.count)
}

async function priceFacets(ctx: StoreContext, among: IdSet): Promise<Facets['prices']> {
  const { currency } = ctx.store
  const steps = PRICE_STEPS.map((step) => step * 10 ** currencyDigits(currency))
  const bands = [...(await countBands(ctx, 'price', among))]
  return steps.flatMap((low, at) => {
    const high = (steps[at + 1] ?? 10 ** 15) - 1
    const count = sum(
      bands.filter(([from]) => Number(from) >= low && Number(from) <= high).map(([, count]) => count),
    )
    return count ? { min_price: toDecimal(low, currency), max_price: toDecimal(high, currency), count } : []
  })
}

/** Each filter's values, with the number of products that choosing one would show. */
export async function countFacets(ctx: StoreContext, filters: ProductFilters): Promise<Facets> {
  const selection = await selectionOf(ctx, filters)
  const { found, chosen } = await findMatches(ctx, selection)
  const { inStock } = selection
  const [priced, stocked] = await Promise.all([pricedAmong(ctx, found, selection), stockedProducts(ctx)])
  const met = [...chosen, ['price', priced], ['stock', whether(inStock, found, stocked)]] as const
  const without = (lifted?: string) =>
    intersection(found, ...met.filter(([filter]) => filter !== lifted).map(([, ids]) => ids))

  const [categories, brands, options, prices] = await Promise.all([
    categoryFacets(ctx, without('category')),
    countValues(ctx, 'brand', '', without('brand')),
    optionFacets(ctx, filters.option ?? [], without),
    priceFacets(ctx, without('price')),
  ])
  const anyStock = without('stock')
  const in_stock = sizeOf(intersection(anyStock, stocked))
  return {
    categories,
    brands: choices(ctx, [...brands], filters.brand ?? []),
    options,
    prices,
    currency: ctx.store.currency,
    availability: { in_stock, out_of_stock: sizeOf(anyStock) - in_stock },
  }
}
