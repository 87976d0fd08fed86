import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { transaction } from '@/lib/kernel/context'
import { ok } from '@/test/client'
import { countQueries, openStore } from '@/test/factories'
import { overtake } from '@/test/races'
import { stocked } from '@/test/stock'
import { addStockItems, countStockInBulk, stockLevelsOf, stockLocations, variantsBySku } from '..'
import { stockAlerts } from '../schema'
import { reserveByHand } from './reserve-by-hand'

async function counted(stock) {
  const shop = await stocked(stock)
  const variantId = shop.product.variants[0].id
  const count = async (quantity, location?, options = {}) =>
    (await countStockInBulk(shop.ctx, [{ variantId, location, quantity }], { reason: 'File', ...options }))[0]
  return { ...shop, variantId, count }
}

const itemsFrom = (first, length) =>
  Array.from({ length }, (_, index) => first + index).map((id) => ({
    productId: id,
    variantId: id,
    sku: `S-${id}`,
    label: `Item ${id}`,
    isTracked: true,
  }))

test('a total is set on the only level and recorded, once', async () => {
  const { count, levels, history } = await counted(10)
  expect(await count(25, undefined, { dryRun: true })).toEqual({ before: 10, after: 25 })
  expect(await count(25)).toEqual({ before: 10, after: 25 })
  expect(await count(25)).toEqual({ before: 25, after: 25 })

  expect(await levels()).toEqual(['MAIN 25/0'])
  expect(await history()).toMatchObject([
    { kind: 'set', quantity_before: 10, quantity_after: 25, reason: 'File', user_id: null },
    { quantity_after: 10 },
  ])
})

test('with several levels MAIN takes the difference, down to what is reserved there', async () => {
  const { count, change, levels } = await counted(10)
  await ok(change('set', 5, 'shop'))
  await ok(change('reserve', 2))
  expect(await count(20)).toEqual({ before: 15, after: 20 })
  expect(await count(3)).toEqual({ before: 20, after: 7, problem: 'other_locations' })
  expect(await count(0, 'MAIN')).toEqual({ before: 2, after: 2, problem: 'reserved' })
  expect(await levels()).toEqual(['MAIN 2/2', 'SHOP 5/0'])
})

test('only a named location opens a level for nothing, and of a repeated target the last counts', async () => {
  const { ctx } = await openStore()
  await addStockItems(ctx, [...itemsFrom(1, 4), { ...itemsFrom(5, 1)[0], isTracked: false }])
  const counts = [
    [1, 0],
    [2, 0, 'SHOP'],
    [2, 4],
    [3, 9],
    [3, 7],
    [4, 2, 'A'],
    [4, 2, 'B'],
    [4, 1],
    [5, 1],
    [6, 1],
  ]
  const results = await countStockInBulk(
    ctx,
    counts.map(([variantId, quantity, location]) => ({ variantId, quantity, location })),
  )

  expect(results.map(({ after, problem }) => problem ?? after)).toEqual([
    0,
    0,
    4,
    7,
    7,
    2,
    2,
    'other_locations',
    'untracked',
    'untracked',
  ])
  expect(Object.fromEntries(await stockLevelsOf(ctx, [1, 2, 3, 4, 5, 6]))).toEqual({
    1: {},
    2: { SHOP: 4 },
    3: { MAIN: 7 },
    4: { A: 2, B: 2 },
  })
  expect(await stockLocations(ctx)).toEqual(['A', 'B', 'MAIN', 'SHOP'])
})

test('a fall to the threshold raises one alert', async () => {
  const { ctx, count } = await counted(10)
  for (const quantity of [6, 5, 1]) await count(quantity)
  expect(await ctx.db.select().from(stockAlerts)).toMatchObject([{ available: 5 }])
})

test('a count waits for a reservation in progress, and keeps it', async () => {
  const { ctx, product, count, levels } = await counted(10)
  const reserve = (ctx) => reserveByHand(ctx, { product_id: product.id, location: 'MAIN', quantity: 4 })
  expect(await overtake(ctx, reserve, () => count(1))).toEqual({ before: 10, after: 4, problem: 'reserved' })
  expect(await levels()).toEqual(['MAIN 4/4'])
})

test('items are written only where they differ, and found by SKU in their own store', async () => {
  const [{ ctx }, other] = [await openStore(), await openStore()]
  const versions = async () =>
    (await ctx.db.execute(sql`select xmin::text from stock_items order by id`)).map(({ xmin }) => xmin)
  const [first, second] = itemsFrom(1, 2)
  await addStockItems(ctx, [first, second])
  const before = await versions()
  await addStockItems(ctx, [first, { ...second, sku: 'NEW' }])

  expect((await versions()).map((version, index) => version === before[index])).toEqual([true, false])
  expect([...(await variantsBySku(ctx, ['NEW', 'S-2']))]).toEqual([
    ['NEW', { variantId: 2, label: 'Item 2' }],
  ])
  expect((await variantsBySku(other.ctx, ['NEW'])).size).toBe(0)
})

test('queries do not grow with a batch, and only the items that change are locked', async () => {
  const shop = await openStore()
  await addStockItems(shop.ctx, itemsFrom(1, 1000))
  const run = (length, quantity, options = {}) =>
    transaction(shop.ctx, async (ctx) => {
      const counts = itemsFrom(1, length).map(({ variantId }) => ({ variantId, quantity }))
      const queries = await countQueries(() => countStockInBulk(ctx, counts, options))
      const locks = await ctx.db.execute(
        sql`select from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()`,
      )
      return { queries, locks: locks.length }
    })
  const few = await run(2, 10)
  expect(await run(1000, 10)).toEqual({ queries: few.queries, locks: 998 })
  expect((await run(1000, 20, { areNew: true })).locks).toBe(0)
})

test('a batch reads its own rows, however many others a store has that the statistics do not know', async () => {
  const countsOf = (items, quantity) => items.map(({ variantId }) => ({ variantId, quantity }))
  const [known, few] = [await openStore(), itemsFrom(1, 2000)]
  await addStockItems(known.ctx, few)
  await countStockInBulk(known.ctx, countsOf(few, 9), { areNew: true })
  await acrossStores().execute(sql`analyze stock_items, stock_levels`)
  const shop = await openStore()
  const items = itemsFrom(1, 5000)
  await addStockItems(shop.ctx, items)
  await countStockInBulk(shop.ctx, countsOf(items, 9), { areNew: true })

  await transaction(shop.ctx, async (ctx) => {
    const rowsRead = async () =>
      (
        await ctx.db.execute(
          sql`select sum(seq_tup_read + idx_tup_fetch)::int as rows from pg_stat_xact_user_tables`,
        )
      )[0].rows
    const before = await rowsRead()
    await countStockInBulk(ctx, countsOf(items.slice(-50), 8))
    await variantsBySku(ctx, ['S-4999', 'S-5000'])
    expect((await rowsRead()) - before).toBeLessThan(items.length / 2)
  })
})
