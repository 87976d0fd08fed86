import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { ok } from '@/test/client'
import { buy, countQueries, fillCart } from '@/test/factories'
import { overtake } from '@/test/races'
import { stocked } from '@/test/stock'
import { lowStockJob } from '../jobs'
import { announceLowStock } from './announce-low-stock'
import { adjustStock } from './count-stock'

async function told({ ctx }, person) {
  await Promise.all([announceLowStock(ctx), announceLowStock(ctx)])
  const { notifications } = await ok(person.get('/notifications', { 'x-language': 'en' }))
  return notifications.map(({ message }) => message).reverse()
}

test('those who may see stock are told once per crossing', async () => {
  const shop = await stocked(7)
  const [viewer, other] = [await shop.staff(['inventory.view']), await shop.staff(['orders.view'])]
  await buy(shop.guest(), [shop.product, 1])
  expect(await told(shop, viewer)).toEqual([])

  await buy(shop.guest(), [shop.product, 1])
  await ok(shop.change('adjust', -2))
  expect(await told(shop, viewer)).toEqual(['“Mug” is running low: 5 left.'])

  await ok(shop.change('adjust', 10))
  await ok(shop.change('reserve', 13))
  expect(await told(shop, shop.owner)).toEqual(['“Mug” is running low: 5 left.', '“Mug” is sold out.'])
  expect(await told(shop, other)).toEqual([])
})

test('only a checkout that crosses the threshold costs a query more, which queues the job', async () => {
  const shop = await stocked(8)
  const checkOut = async () => {
    const cart = await fillCart(shop.guest(), [shop.product, 1])
    return countQueries(() => ok(shop.guest().post('/checkout', cart)))
  }
  await checkOut()
  const plain = await checkOut()
  expect([await checkOut(), await checkOut()]).toEqual([plain + 1, plain])
  const queued = await acrossStores().execute(sql`select from graphile_worker._private_jobs
    where payload->>'task' = ${lowStockJob.name} and payload->>'storeId' = ${String(shop.store.id)}`)
  expect(queued).toHaveLength(1)
})

test('all locations count together, even when two change at once', async () => {
  const shop = await stocked(8)
  await ok(shop.transfer(4, 'main', 'attic'))
  expect(await told(shop, shop.owner)).toEqual([])

  const first = (ctx) => adjustStock(ctx, { product_id: shop.product.id, location: 'MAIN', quantity: -2 })
  await ok(overtake(shop.ctx, first, () => shop.change('adjust', -2, 'attic')))
  expect(await told(shop, shop.owner)).toEqual(['“Mug” is running low: 4 left.'])
})

test('many crossings at once make one notification', async () => {
  const shop = await stocked(10)
  const products = [shop.product, ...(await Promise.all([1, 2, 3].map(() => shop.addProduct())))]
  const adjustments = products.map(({ id }) => ({ product_id: id, location: 'main', quantity: -6 }))
  await ok(shop.owner.post('/inventory/bulk-adjust', { adjustments }))
  expect(await told(shop, shop.owner)).toEqual(['4 items are running low.'])
})

test('an item’s own threshold wins over the store’s, in the report and for the notification', async () => {
  const shop = await stocked(10)
  const { owner, product } = shop
  await shop.addProduct({ is_digital: true, stock: undefined })
  const report = async () => (await ok(owner.get('/inventory/low-stock'))).items
  const setOwn = (low_stock_threshold) =>
    ok(owner.put('/inventory/threshold', { product_id: product.id, low_stock_threshold }))
  expect(await report()).toEqual([])

  await ok(owner.put('/inventory/settings', { low_stock_threshold: 10 }))
  expect(await report()).toMatchObject([{ label: 'Mug', low_stock_threshold: 10, has_own_threshold: false }])
  await setOwn(2)
  await ok(owner.put(`/products/${product.id}`, { title: 'Cup' }))
  await ok(shop.change('set', 3))
  expect(await report()).toEqual([])
  await ok(shop.change('set', 2))
  expect(await told(shop, owner)).toEqual(['“Cup” is running low: 2 left.'])
  await setOwn(null)
  expect(await report()).toMatchObject([{ available_quantity: 2, low_stock_threshold: 10 }])
})
