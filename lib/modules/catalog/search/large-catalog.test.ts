import { sql } from 'drizzle-orm'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { transaction } from '@/lib/kernel/context'
import { openStore } from '@/test/factories'
import { countFacets } from './count-facets'
import { findPage } from './find-page'

// More than a segment holds, and more matches than are looked up one by one.
const COUNT = 5000
const TITLES = ['bol rouge', 'rougeur bol', 'bleu bol']

const priceNow = (price) => (price % 14 === 8 ? Math.floor(price / 3) : price)

async function openLargeStore() {
  const { ctx } = await openStore()
  await transaction(ctx, async ({ db }) => {
    await db.execute(sql`insert into products (slug, brand, is_active, is_digital)
      select n, 'M' || n % 4, n % 10 > 0, n % 6 > 0 from generate_series(1, ${COUNT}::integer) n`)
    await db.execute(sql`insert into product_translations (product_id, language, title)
      select id, 'fr', (array['bol rouge', 'rougeur bol', 'bleu bol'])[1 + slug::integer % 3] from products`)
    await db.execute(sql`insert into product_variants (product_id, position, sku, price)
      select id, 0, 'S' || slug, slug::integer * 37 % 3000 from products`)
    // Half of these sales are on, and half are yet to begin.
    await db.execute(sql`update product_variants set sale_price = price / 3,
      sale_starts_at = now() + (price % 2 * 2 - 1) * interval '1 day' where price % 7 = 1`)
  })
  const rows = await ctx.db.execute(sql`select id, slug::integer as n from products order by id desc`)
  const range = rows.map(({ id, n }) => ({
    id,
    brand: `M${n % 4}`,
    is_active: n % 10 > 0,
    in_stock: n % 6 > 0,
    title: TITLES[n % 3],
    price: priceNow((n * 37) % 3000),
  }))
  return { ctx, range }
}

const { ctx, range } = await openLargeStore()

const maybe = (...values) => fc.constantFrom(undefined, undefined, ...values)
const filters = {
  search: maybe('bol', 'rouge', 'bleu bol'),
  brand: maybe(['M1'], ['M0', 'M2', 'M3']),
  max_price: maybe(3, 28),
  in_stock: maybe(true, false),
  is_active: maybe(true, false),
}

const matching = (query) =>
  range.filter(
    (product) =>
      product.title.includes(query.search ?? '') &&
      (query.brand?.includes(product.brand) ?? true) &&
      product.price <= (query.max_price ?? 100) * 100 + 1e-6 &&
      product.in_stock === (query.in_stock ?? product.in_stock) &&
      product.is_active === (query.is_active ?? product.is_active),
  )

function sorted(products, { sort, search }) {
  if (sort === 'relevance') {
    const isWhole = ({ title }) => search !== 'rouge' || title === 'bol rouge'
    return products.toSorted((a, b) => isWhole(b) - isWhole(a))
  }
  const key = sort.replace('-', '').replace('created_at', 'id')
  const rising = products.toSorted((a, b) => (a[key] > b[key]) - (a[key] < b[key]) || a.id - b.id)
  return sort.startsWith('-') ? rising.reverse() : rising
}

test('any page under any filter and order is the one that plain filtering and sorting give', async () => {
  const sort = fc.constantFrom('relevance', 'price', '-price', 'title', '-title', 'created_at', '-created_at')
  await fc.assert(
    fc.asyncProperty(fc.record({ ...filters, sort }), fc.nat(COUNT), async (query, at) => {
      const all = sorted(matching(query), query).map(({ id }) => id)
      const skip = at % (all.length + 5)
      expect(await findPage(ctx, { ...query, skip, limit: 300 })).toEqual({
        ids: all.slice(skip, skip + 300),
        total: all.length,
      })
    }),
    { seed: 4, numRuns: 120 },
  )
})

test.each(['price', '-price', 'title', '-title'])('the pages by %s hold every product once', async (sort) => {
  const ids = []
  for (let skip = 0; skip < COUNT; skip += 170)
    ids.push(...(await findPage(ctx, { sort, skip, limit: 170 })).ids)
  expect(ids).toEqual(sorted(range, { sort }).map(({ id }) => id))
})

test('facets count what choosing them would show', async () => {
  await fc.assert(
    fc.asyncProperty(fc.record(filters), async (query) => {
      const { brands, prices, availability } = await countFacets(ctx, query)
      const count = (changes) => matching({ ...query, ...changes }).length
      for (const brand of ['M0', 'M1', 'M2', 'M3'])
        expect(brands.find(({ value }) => value === brand)?.count ?? 0).toBe(count({ brand: [brand] }))
      for (const { min_price, max_price, count: shown } of prices)
        expect(shown).toBe(count({ max_price }) - count({ max_price: min_price - 0.005 }))
      expect(prices.reduce((sum, step) => sum + step.count, 0)).toBe(count({ max_price: undefined }))
      expect(availability).toEqual({
        in_stock: count({ in_stock: true }),
        out_of_stock: count({ in_stock: false }),
      })
    }),
    { seed: 4, numRuns: 30 },
  )
})
