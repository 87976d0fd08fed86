import { expect, test } from 'vitest'
import { client, ok, outcome } from './client'
import { buy, fillCart, openStore, PASSWORD, picture, signIn, uploadForm } from './factories'

async function twoStores() {
  const [first, second] = [await openStore(), await openStore()]
  const product = await first.addProduct({ title: 'Secret mug' })
  const customer = await first.customer('ada@example.com')
  const order = await buy(customer, [product, 2])
  return { first, second, product, customer, order }
}

test('its owner finds nothing of the first by id, and changes nothing', async () => {
  const { first, second, product, order } = await twoStores()
  const [level] = (await first.stockOf(product)).locations
  const { image } = await ok(first.owner.post('/images/upload', uploadForm(await picture().png().toBuffer())))
  const own = await second.addProduct()
  const state = () =>
    Promise.all(
      [`/orders/${order.id}`, `/products/${product.id}`, '/inventory'].map((path) =>
        ok(first.owner.get(path)),
      ),
    )
  const before = await state()

  const { owner } = second
  const stock = { product_id: product.id, location: 'MAIN', quantity: 1 }
  const attempts = [
    ...[`/products/${product.id}`, `/orders/${order.id}`, `/inventory/product/${product.id}`].map((path) =>
      owner.get(path),
    ),
    ...['payments', 'ship', 'complete', 'cancel'].map((step) => owner.post(`/orders/${order.id}/${step}`)),
    ...['set', 'adjust', 'reserve', 'release', 'fulfill'].map((step) =>
      owner.post(`/inventory/${step}`, stock),
    ),
    owner.put(`/products/${product.id}`, { price: 1 }),
    owner.delete(`/products/${product.id}`),
    owner.put(`/inventory/${level.id}`, { quantity: 99 }),
    owner.delete(`/inventory/${level.id}`),
    owner.put(`/products/${own.id}`, { image_ids: [image.id] }),
    owner.put(`/products/${own.id}`, { variants: [{ id: product.variants[0].id, price: 1 }] }),
    owner.post('/images/upload', uploadForm(await picture().jpeg().toBuffer(), { product_id: product.id })),
  ]
  expect((await Promise.all(attempts)).map(({ status }) => status)).toEqual(attempts.map(() => 404))
  expect(await state()).toEqual(before)
})

test('its lists, search and figures hold nothing of the first', async () => {
  const { second } = await twoStores()
  for (const list of ['products', 'orders', 'customers', 'inventory']) {
    expect(await ok(second.owner.get(`/${list}`))).toMatchObject({ [list]: [], total: 0 })
  }
  expect((await ok(second.owner.get('/search?q=a'))).results).toEqual([])
  expect(new Set((await ok(second.owner.get('/dashboard/stats'))).metrics.map(({ value }) => value))).toEqual(
    new Set([0]),
  )
})

test('its token cannot be aimed at the first, and its owner’s portal does not show the first', async () => {
  const { first, second } = await twoStores()
  expect(await outcome(second.owner.get('/orders', { 'x-store-code': first.store.code }))).toBe(
    '401 INVALID_TOKEN',
  )

  const portal = await signIn(client('merchant'), second.user.email)
  expect((await ok(portal.get('/merchants'))).merchants.map(({ id }) => id)).toEqual([second.merchant.id])
  expect(await outcome(portal.get(`/merchants/${first.merchant.id}/stores`))).toBe('404 MERCHANT_NOT_FOUND')
})

test('its storefront has none of the first’s products, carts or orders', async () => {
  const { first, second, product, order } = await twoStores()
  const cart = await fillCart(first.guest(), [product, 1])
  const visitor = second.guest()

  expect(await outcome(visitor.get(`/products/${product.id}`))).toBe('404 PRODUCT_NOT_FOUND')
  expect(await outcome(visitor.post(`/cart/${cart.session_id}/items`, { product_id: product.id }))).toBe(
    '404 PRODUCT_NOT_FOUND',
  )
  expect((await ok(visitor.get(`/cart/${cart.session_id}`))).items).toEqual([])
  expect(await outcome(visitor.post('/checkout', cart))).toBe('400 CART_EMPTY')
  expect(await outcome(visitor.get(`/orders/by-key/${order.access_key}`))).toBe('404 ORDER_NOT_FOUND')
})

test('a shopper of the first is nobody in it, and can register there with the same email', async () => {
  const { second, customer, order } = await twoStores()
  const login = second
    .guest()
    .post('/auth/login', { email_or_username: 'ada@example.com', password: PASSWORD })
  expect(await outcome(login)).toBe('401 INVALID_CREDENTIALS')
  expect(
    await outcome(second.guest().get('/orders', { authorization: customer.headers.authorization })),
  ).toBe('401 INVALID_TOKEN')

  const again = await second.customer('ada@example.com')
  expect(await outcome(again.get(`/orders/${order.id}`))).toBe('404 ORDER_NOT_FOUND')
})
