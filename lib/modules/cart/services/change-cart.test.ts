import { expect, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { taskList } from '@/lib/jobs/tasks'
import { ok, outcome, problems } from '@/test/client'
import { openStore } from '@/test/factories'
import { addToCart } from './change-cart'

const CART = '/cart/my-own-session'

async function shopping(values = {}) {
  const shop = await openStore()
  const [product, shopper] = [await shop.addProduct({ title: 'Mug', price: 19.99, ...values }), shop.guest()]
  return {
    ...shop,
    product,
    shopper,
    add: (quantity?, rest = {}) =>
      shopper.post(`${CART}/items`, { product_id: product.id, quantity, ...rest }),
  }
}

test('adding again adds to the line, and the count is of lines', async () => {
  const { add, shopper, product, store } = await shopping()
  await ok(add())
  expect(await ok(add(2))).toMatchObject({ product_id: product.id, quantity: 3 })
  expect(await ok(shopper.get(CART))).toMatchObject({
    store_id: store.id,
    session_id: 'my-own-session',
    items: [
      {
        product_id: product.id,
        product_name: 'Mug',
        quantity: 3,
        price: 19.99,
        line_total: 59.97,
        image_url: null,
      },
    ],
    subtotal: 59.97,
    total: 59.97,
    item_count: 1,
  })
})

test('adds at the same moment are all counted', async () => {
  const { add, shopper } = await shopping()
  await Promise.all(Array.from({ length: 8 }, () => ok(add())))
  expect((await ok(shopper.get(CART))).items[0].quantity).toBe(8)
})

test('a line is changed and removed, and a cart is emptied', async () => {
  const { add, shopper, product } = await shopping()
  const line = `${CART}/items/${product.id}`
  await ok(add())
  expect((await ok(shopper.put(line, { quantity: 4 }))).quantity).toBe(4)
  await ok(shopper.delete(line))
  expect(await outcome(shopper.delete(line))).toBe('404 CART_ITEM_NOT_FOUND')
  await ok(add(2))
  expect((await ok(shopper.delete(CART))).items_removed).toBe(1)
})

test('a quantity must be in stock and within the product’s limits', async () => {
  const { add, shopper } = await shopping({ min_quantity: 2, max_quantity: 6 })
  for (const quantity of [0, -1, 1, 7]) expect(await outcome(add(quantity))).toBe('422 INVALID_CART_QUANTITY')
  await ok(add(5))
  expect((await add(6)).body).toMatchObject({
    error_code: 'INSUFFICIENT_INVENTORY_FOR_CART',
    details: { requested_quantity: 11, available_quantity: 10 },
  })
  expect(await problems(shopper.get('/cart/short'))).toEqual({ session_id: 'session_id' })
})

test('a product with several variants needs one named', async () => {
  const { add, product, shopper } = await shopping({ variants: [{ stock: 1 }, { price: 25, stock: 1 }] })
  expect(await problems(add())).toEqual({ variant_id: 'missing' })
  for (const { id } of product.variants) await ok(add(1, { variant_id: id }))
  await ok(shopper.delete(`${CART}/items/${product.id}?variant_id=${product.variants[0].id}`))
  expect((await ok(shopper.get(CART))).subtotal).toBe(25)
})

test('a browser’s own cart is in a cookie for that store, which another origin cannot use', async () => {
  const { shopper, product, store } = await shopping()
  const add = (headers) => shopper.post('/cart/current/items', { product_id: product.id }, headers)
  const cookie = (await add({})).headers.get('set-cookie').split(';')[0]

  expect(cookie).toMatch(`cart_${store.code}=`)
  await add({ cookie, origin: 'http://other.localhost' })
  await add({ cookie, origin: `http://${store.code}.localhost` })
  expect((await ok(shopper.get('/cart/current', { cookie }))).items[0].quantity).toBe(2)
})

test('the nightly job removes carts that were left for two months', async () => {
  const { add, ctx, product, shopper, store } = await shopping()
  await ok(add())
  await addToCart({ ...ctx, now: () => new Date(Date.now() - 61 * 86_400_000) }, 'left-long-ago', {
    product_id: product.id,
    quantity: 1,
  })

  await taskList(modules)['cart:purge']({ storeId: store.id })

  expect((await ok(shopper.get('/cart/left-long-ago'))).item_count).toBe(0)
  expect((await ok(shopper.get(CART))).item_count).toBe(1)
})
