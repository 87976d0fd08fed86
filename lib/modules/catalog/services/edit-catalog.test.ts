import { describe, expect, test } from 'vitest'
import { toInstant } from '@/lib/i18n/local-time'
import { ok, outcome, problems } from '@/test/client'
import { moveClock } from '@/test/clock'
import { buy, openStore, picture, superAdmin, uploadForm } from '@/test/factories'
import { replan } from './price-periods'

const DAY = 86_400_000

describe('the reference price', () => {
  /** Each step is [day, price, sale price], or [day] for a draft. */
  function after(...steps) {
    let plan = { periods: [] }
    for (const [day, price, salePrice = null] of steps) {
      plan = replan(
        plan.periods,
        price ? { price, salePrice, saleStartsAt: null, saleEndsAt: null } : null,
        day * DAY,
      )
    }
    return plan.referencePrice
  }

  test.each([
    [
      'is the price before the sale',
      [
        [0, 100],
        [40, 100, 80],
      ],
      100,
    ],
    [
      'is not a price that was raised just before',
      [
        [0, 100],
        [39, 150],
        [40, 150, 90],
      ],
      100,
    ],
    [
      'is an earlier sale’s price within 30 days',
      [
        [0, 100],
        [20, 100, 70],
        [25, 100],
        [40, 100, 60],
      ],
      70,
    ],
    [
      'forgets a sale that ended 30 days before',
      [
        [0, 100],
        [5, 100, 70],
        [10, 100],
        [40, 100, 80],
      ],
      100,
    ],
    [
      'stays while a sale is saved again, long after',
      [
        [0, 100],
        [1, 100, 80],
        [90, 100, 80],
      ],
      100,
    ],
    ['does not exist for a product that began on sale', [[0, 100, 80]], null],
    ['does not count a draft’s prices', [[0], [1, 100], [2], [3, 100, 80]], 100],
  ])('%s', (_name, steps, expected) => {
    expect(after(...steps)).toBe(expected)
  })
})

test('a sale starts and ends by its dates, with no write, and staff see it all along', async () => {
  const shop = await openStore()
  const inDays = (days) => new Date(Date.now() + days * DAY).toISOString()
  const product = await shop.addProduct({
    price: 20,
    sale_price: 15,
    sale_starts_at: inDays(1),
    sale_ends_at: inDays(2),
    measure_amount: 75,
    measure_unit: 'cl',
  })
  expect(product).toMatchObject({ sale_price: 15, is_on_sale: false })
  const { periods } = await ok(shop.owner.get(`/products/${product.id}/price-history`))
  expect(periods.map(({ price }) => price)).toEqual([20, 15, 20])

  const shown = () => ok(shop.guest().get(`/products/${product.id}`))
  expect(await shown()).toMatchObject({
    sale_price: null,
    reference_price: null,
    unit_price: { amount: 26.67, unit: 'l' },
  })
  moveClock(25 * 60)
  expect(await shown()).toMatchObject({ sale_price: 15, reference_price: 20, unit_price: { amount: 20 } })
  expect((await buy(shop.guest(), [product, 1])).total).toBe(15)
  moveClock(24 * 60)
  expect((await shown()).sale_price).toBeNull()
})

test('a time without an offset is the store’s, in winter and in summer', () => {
  const read = (time) => toInstant(time, 'Europe/Luxembourg').toISOString()
  expect([read('2027-01-10T00:00'), read('2027-03-28T03:30'), read('2027-03-28T01:30')]).toEqual([
    '2027-01-09T23:00:00.000Z',
    '2027-03-28T01:30:00.000Z',
    '2027-03-28T00:30:00.000Z',
  ])
})

test('variants that cannot be are refused at their fields', async () => {
  const { owner } = await openStore()
  const post = (values) => problems(owner.post('/products', { title: 'Mug', price: 10, ...values }))
  expect(
    await post({ sale_price: 5, sale_starts_at: '2027-02-01T00:00', sale_ends_at: '2027-01-01T00:00' }),
  ).toEqual({ sale_ends_at: 'ends_before_start' })
  expect(await post({ sale_price: 5, sale_starts_at: 'tomorrow' })).toEqual({ sale_starts_at: 'time' })
  expect(await post({ measure_amount: 1 })).toEqual({ measure_unit: 'missing' })
  expect(await post({ variants: [{ image_id: 999_999 }] })).toEqual({
    'variants.0.image_id': 'not_a_product_picture',
  })
  expect(await post({ variants: [{ options: { Size: 'M' } }, { options: { Size: 'M' } }] })).toEqual({
    'variants.1.options': 'same_options',
  })
})

test('a description is cleaned, has a plain twin, and survives being sent back whole', async () => {
  const shop = await openStore()
  const product = await shop.addProduct({
    description_html: '<p>Made <b>by hand</b><script>x()</script></p>',
  })
  const formatted = { description: 'Made by hand', description_html: '<p>Made <strong>by hand</strong></p>' }
  expect(product).toMatchObject(formatted)
  const again = await ok(shop.owner.put(`/products/${product.id}`, product))
  expect(again).toMatchObject(formatted)
  expect(
    (await ok(shop.owner.put(`/products/${product.id}`, { ...again, description: '1 < 2' })))
      .description_html,
  ).toBe('<p>1 &lt; 2</p>')
})

test('of two people who edit the same version, the second is told who was first', async () => {
  const shop = await openStore()
  const [{ id, version }, colleague] = [await shop.addProduct(), await shop.staff(['products.manage'])]
  await ok(colleague.put(`/products/${id}`, { version, title: 'Theirs' }))
  expect((await shop.owner.put(`/products/${id}`, { version, title: 'Mine' })).body).toMatchObject({
    error_code: 'PRODUCT_CHANGED',
    status_code: 409,
    details: { by: colleague.user.name, version: version + 1 },
  })
  expect((await ok(shop.owner.get(`/products/${id}`))).title).toBe('Theirs')
})

test('former slugs lead to the product, until another takes one or it is deleted', async () => {
  const shop = await openStore()
  const { id } = await shop.addProduct({ slug: 'first' })
  for (const slug of ['second', 'third']) await ok(shop.owner.put(`/products/${id}`, { slug }))
  const at = async (slug) => (await shop.guest().get(`/products/by-slug/${slug}`)).body.slug
  expect([await at('first'), await at('second')]).toEqual(['third', 'third'])
  await shop.addProduct({ slug: 'first' })
  await ok(shop.owner.delete(`/products/${id}`))
  expect([await at('first'), await at('second')]).toEqual(['first', undefined])
})

test('a copy is a draft with the same texts, pictures and prices, and its own SKUs', async () => {
  const shop = await openStore({ default_language: 'en' })
  const { image } = await ok(shop.owner.post('/images/upload', uploadForm(await picture().png().toBuffer())))
  const variants = [
    { options: { Size: 'S' }, sku: 'S', gtin: '12345678', image_id: image.id },
    { options: { Size: 'M' }, price: 12 },
  ]
  const source = await ok(
    shop.owner.post('/products', {
      title: 'Mug',
      price: 10,
      tags: ['blue'],
      image_ids: [image.id],
      variants,
      translations: { de: { title: 'Tasse' } },
    }),
  )
  const copy = await ok(shop.owner.post(`/products/${source.id}/duplicate`))

  expect(copy).toMatchObject({
    title: 'Mug (copy)',
    is_active: false,
    tags: ['blue'],
    translations: { de: { title: 'Tasse' } },
  })
  expect(copy.variants).toMatchObject([
    { title: 'S', gtin: null, image_id: image.id, price: 10 },
    { title: 'M', price: 12 },
  ])
  expect(copy.sku).not.toBe('S')
  expect(
    (await ok(shop.owner.put(`/products/${copy.id}`, { image_ids: [] }))).variants[0].image_id,
  ).toBeNull()
})

test('a bulk change is made to all of the products, to the cent, or to none', async () => {
  const shop = await openStore()
  const ids = [
    (await shop.addProduct({ price: 19.99 })).id,
    (await shop.addProduct({ title: 'Cheap', price: 10.05 })).id,
  ]
  const bulk = (change) => shop.owner.post('/products/bulk', { ids, ...change })
  const prices = async () =>
    (await ok(shop.owner.get('/products?sort=created_at'))).products.map(({ price, sale_price }) => [
      price,
      sale_price,
    ])

  await ok(bulk({ action: 'change_price', percent: 10 }))
  await ok(bulk({ action: 'start_sale', percent: 50 }))
  expect(await prices()).toEqual([
    [21.99, 11],
    [11.06, 5.53],
  ])
  expect(await problems(bulk({ action: 'set_price', price: 8, ids: ids.toReversed() }))).toEqual({
    price: 'sale_in_the_way',
  })
  expect(
    await outcome(bulk({ action: 'delete', ids: [...ids, (await (await openStore()).addProduct()).id] })),
  ).toBe('404 PRODUCT_NOT_FOUND')
  await ok(bulk({ action: 'end_sale' }))
  expect(await prices()).toEqual([
    [21.99, null],
    [11.06, null],
  ])
})

test('categories nest, move, redirect, and leave their products and children behind', async () => {
  const shop = await openStore()
  const add = (name, parent_id?) => ok(shop.owner.post('/categories', { name, parent_id }))
  const kitchen = await add('Kitchen')
  const [cups, year] = [await add('Cups', kitchen.id), await add('2027', kitchen.id)]
  const { id } = await shop.addProduct()
  await ok(shop.owner.post('/products/bulk', { ids: [id], action: 'add_category', category_id: cups.id }))
  const tree = async () =>
    (await ok(shop.owner.get('/categories/details'))).categories.map(
      (row) => `${row.depth} ${row.slug} ${row.product_count}`,
    )

  expect(await problems(shop.owner.put(`/categories/${kitchen.id}`, { parent_id: cups.id }))).toEqual({
    parent_id: 'inside_itself',
  })
  expect(await outcome(shop.owner.put(`/categories/${cups.id}`, { slug: 'kitchen' }))).toBe(
    '409 CATEGORY_ALREADY_EXISTS',
  )
  await ok(shop.owner.put(`/categories/${year.id}`, { position: 0 }))
  await ok(shop.owner.put(`/categories/${cups.id}`, { slug: 'mugs' }))
  expect(await tree()).toEqual(['0 kitchen 0', '1 category-2027 0', '1 mugs 1'])
  expect((await ok(shop.guest().get('/categories/by-slug/cups'))).slug).toBe('mugs')
  await ok(shop.owner.delete(`/categories/${kitchen.id}`))
  expect(await tree()).toEqual(['0 category-2027 0', '0 mugs 1'])
})

test('an admin edits any store’s catalogue, and its owner sees that in the log', async () => {
  const [shop, admin] = [await openStore(), await superAdmin()]
  const [{ id }, store_id] = [await shop.addProduct({ price: 10 }), shop.store.id]
  await ok(admin.put(`/products/${id}`, { store_id, price: 11 }))
  expect((await ok(admin.get(`/products?store_id=${store_id}`))).products).toMatchObject([{ id, price: 11 }])
  expect((await ok(shop.owner.get('/audit?surface=admin'))).entries).toMatchObject([
    { action: 'product.updated', before: { price: 10 }, after: { price: 11 } },
  ])
})
