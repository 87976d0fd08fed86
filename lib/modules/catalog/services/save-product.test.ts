import { expect, test } from 'vitest'
import { ok, outcome, problems } from '@/test/client'
import { buy, countQueries, openStore } from '@/test/factories'
import { createCategory } from './categories'

const titles = async (shopper, query) =>
  (await ok(shopper.get(`/products?${query}`))).products.map(({ title }) => title)

test('a title and a price make a product, which is out of stock until it has some', async () => {
  const shop = await openStore()
  const { status, body } = await shop.owner.post('/products', { title: ' Crème brûlée ', price: 4.35 })

  expect(status).toBe(201)
  expect(await ok(shop.guest().get(`/products/${body.id}`))).toMatchObject({
    store_id: shop.store.id,
    product_id: `STOA-${body.id}`,
    slug: 'creme-brulee',
    title: 'Crème brûlée',
    price: 4.35,
    sale_price: null,
    currency: 'EUR',
    availability: 'out of stock',
    condition: 'new',
    is_active: true,
    available_inventory: 0,
  })
})

test('a digital product is never out of stock, and a draft is hidden from shoppers', async () => {
  const shop = await openStore()
  const draft = await shop.addProduct({ is_active: false })
  await shop.addProduct({ is_digital: true, stock: undefined })
  expect((await ok(shop.guest().get('/products'))).products).toMatchObject([
    { availability: 'in stock', available_inventory: 999_999 },
  ])
  expect(await outcome(shop.guest().get(`/products/${draft.id}`))).toBe('404 PRODUCT_NOT_FOUND')
})

test('products of the same name get slugs of their own, also at the same moment', async () => {
  const shop = await openStore()
  const created = await Promise.all([1, 2, 3].map(() => shop.addProduct({ title: 'Mug' })))
  expect(created.map(({ slug }) => slug).sort()).toEqual(['mug', 'mug-2', 'mug-3'])
})

test('a refused product leaves nothing behind', async () => {
  const shop = await openStore()
  await shop.addProduct({ sku: 'MUG' })
  const post = (values) => shop.owner.post('/products', { title: 'Another', price: 10, ...values })

  expect(await outcome(post({ sku: 'MUG' }))).toBe('409 PRODUCT_ALREADY_EXISTS')
  expect(await problems(post({ price: undefined }))).toEqual({ price: 'missing' })
  expect(await problems(post({ price: 1.999 }))).toEqual({ price: 'too_many_decimals' })
  expect(await problems(post({ variants: [{}, { sale_price: 10 }] }))).toEqual({
    'variants.1.sale_price': 'sale_not_lower',
  })
  expect(await problems(post({ translations: { de: { description: 'Nur Text' } } }))).toEqual({
    'translations.de.title': 'missing',
  })
  expect((await ok(shop.owner.get('/products'))).total).toBe(1)
})

test('a change touches only what it is given', async () => {
  const shop = await openStore()
  const product = await shop.addProduct({
    description: 'Kept',
    sale_price: 8,
    is_featured: true,
    translations: { de: { title: 'Tasse' } },
  })
  const changed = await ok(shop.owner.put(`/products/${product.id}`, { price: 12 }))
  expect(changed).toEqual({
    ...product,
    version: product.version + 1,
    price: 12,
    variants: [{ ...product.variants[0], price: 12 }],
  })
})

test('variants have their own options, prices and stock, and keep their stock when they trade SKUs', async () => {
  const shop = await openStore()
  const variants = [
    { sku: 'L', options: { Size: 'L' }, price: 14, stock: 2 },
    { sku: 'S', options: { Size: 'S' }, stock: 5 },
  ]
  const product = await shop.addProduct({ variants })
  expect(product).toMatchObject({ price: 10, available_inventory: 7 })

  const [large, small] = product.variants
  const swapped = [
    { id: small.id, sku: 'L' },
    { id: large.id, sku: 'S' },
  ]
  expect((await ok(shop.owner.put(`/products/${product.id}`, { variants: swapped }))).variants).toMatchObject(
    [
      { sku: 'L', title: 'S', price: 10, available_inventory: 5 },
      { sku: 'S', options: { Size: 'L' }, price: 14, available_inventory: 2 },
    ],
  )
})

test('shoppers read their own language, or else the store’s', async () => {
  const shop = await openStore()
  await shop.addProduct({ title: 'Tasse à thé', translations: { de: { title: 'Teetasse' } } })
  expect(await titles(shop.guest().with({ cookie: 'lang=de' }), '')).toEqual(['Teetasse'])
  expect(await titles(shop.guest().with({ cookie: 'lang=en' }), '')).toEqual(['Tasse à thé'])
})

test('lists search without regard to case or accents, filter, and sort by the price due', async () => {
  const shop = await openStore()
  const parentId = await createCategory(shop.ctx, { slug: 'kitchen', name: { fr: 'Cuisine' } })
  const childId = await createCategory(shop.ctx, { slug: 'tea', name: { fr: 'Thé' }, parentId })
  await shop.addProduct({ title: 'Théière', price: 40, sale_price: 5, category_ids: [childId] })
  await shop.addProduct({ title: '100% lin', price: 20, is_featured: true })
  const shopper = shop.guest()

  expect(await titles(shopper, 'search=THEIE')).toEqual(['Théière'])
  expect(await titles(shopper, 'search=%25')).toEqual(['100% lin'])
  expect(await titles(shopper, 'is_featured=true')).toEqual(['100% lin'])
  expect(await titles(shopper, 'category=kitchen')).toEqual(['Théière'])
  expect(await titles(shopper, 'sort=price_asc')).toEqual(['Théière', '100% lin'])
  expect(await ok(shopper.get('/products?skip=1&limit=1'))).toMatchObject({
    products: [{ title: 'Théière' }],
    total: 2,
    skip: 1,
    limit: 1,
  })
  expect((await ok(shopper.get('/categories'))).categories).toMatchObject([
    { name: 'Cuisine', children: [{ slug: 'tea' }] },
  ])
})

test('a list takes three queries, however long it is', async () => {
  const shop = await openStore()
  await Promise.all([1, 2, 3, 4, 5].map(() => shop.addProduct()))
  expect(await countQueries(() => ok(shop.guest().get('/products')))).toBe(3)
})

test('a product goes once no open order needs it, frees its SKU, and leaves its orders whole', async () => {
  const shop = await openStore()
  const product = await shop.addProduct({ title: 'Mug', sku: 'MUG' })
  const order = await buy(shop.guest(), [product, 1])

  expect(await outcome(shop.owner.delete(`/products/${product.id}`))).toBe('400 STOCK_RESERVED')
  await ok(shop.owner.post(`/orders/${order.id}/ship`))
  await ok(shop.owner.delete(`/products/${product.id}`))

  expect((await ok(shop.owner.get(`/orders/${order.id}`))).items).toMatchObject([
    { product_name: 'Mug', sku: 'MUG', unit_price: 10 },
  ])
  expect((await shop.addProduct({ title: 'Mug', sku: 'MUG' })).slug).toBe('mug')
})

test('stock and a barcode are taken or refused, never dropped', async () => {
  const shop = await openStore()
  const post = (values) => shop.owner.post('/products', { title: 'Mug', price: 10, ...values })
  const product = await ok(post({ stock: 50, gtin: '12345670', variants: [{}] }))

  expect(product.variants).toMatchObject([{ available_inventory: 50, gtin: '12345670' }])
  expect(await problems(post({ stock: 50, variants: [{}, {}] }))).toEqual({ stock: 'per_variant' })
  expect(await problems(post({ gtin: '12345670', variants: [{}, {}] }))).toEqual({ gtin: 'per_variant' })
  expect(await problems(shop.owner.put(`/products/${product.id}`, { stock: 3 }))).toEqual({
    stock: 'stock_is_counted',
  })
  expect(await problems(post({ variants: null }))).toEqual({ variants: 'empty' })
})

test('a product can still be edited after the store’s default language changed', async () => {
  const shop = await openStore()
  const product = await shop.addProduct({ title: 'Tasse' })
  await ok(shop.owner.put('/settings', { default_language: 'en' }))
  const { translations } = await ok(shop.owner.put(`/products/${product.id}`, { description: 'Blue' }))
  const texts = Object.entries(translations).map(([code, { title, description }]) => [
    code,
    { title, description },
  ])
  expect(Object.fromEntries(texts)).toEqual({
    fr: { title: 'Tasse', description: null },
    en: { title: 'Tasse', description: 'Blue' },
  })
})
