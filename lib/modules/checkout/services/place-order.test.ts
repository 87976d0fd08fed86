import { describe, expect, test } from 'vitest'
import { addDelivery } from '@/lib/modules/shipping'
import { ok, outcome, problems } from '@/test/client'
import { ADDRESS, buy, countQueries, fillCart, openStore } from '@/test/factories'
import { placeOrder } from './place-order'

const YEAR = new Date().toLocaleDateString('en', { year: 'numeric', timeZone: 'Europe/Luxembourg' })

const orderCount = async (shop) => (await ok(shop.owner.get('/orders'))).total

test('a new store sells at once: free pickup, cash, 17% VAT included, and the stock reserved', async () => {
  const shop = await openStore()
  const [product, guest] = [await shop.addProduct({ price: 19.99 }), shop.guest()]
  const cart = await fillCart(guest, [product, 3])
  const { status, body } = await guest.post('/checkout', cart)

  expect(status).toBe(201)
  expect(body).toMatchObject({
    order_number: `ORD-${YEAR}-001`,
    customer_id: null,
    status: 'pending',
    payment_status: 'pending',
    currency: 'EUR',
    subtotal: 59.97,
    discount_total: 0,
    shipping_total: 0,
    tax_total: 8.71,
    total: 59.97,
    items: [{ product_id: product.id, quantity: 3, line_total: 59.97 }],
    shipping_address: ADDRESS,
    billing_address: ADDRESS,
    tracking_number: null,
  })
  expect(await shop.stockOf(product)).toMatchObject({
    total_quantity: 10,
    total_reserved: 3,
    total_available: 7,
  })
  expect((await ok(guest.get(`/cart/${cart.session_id}`))).items).toEqual([])
})

describe('under a race', () => {
  test('50 simultaneous buyers of 10 units make exactly 10 orders, numbered without a gap', async () => {
    const shop = await openStore()
    const product = await shop.addProduct({ stock: 10 })
    const carts = await Promise.all(Array.from({ length: 50 }, () => fillCart(shop.guest(), [product, 1])))

    const replies = await Promise.all(carts.map((cart) => shop.guest().post('/checkout', cart)))

    const numbers = replies
      .filter(({ status }) => status === 201)
      .map(({ body }) => Number(body.order_number.slice(-3)))
    expect(numbers.toSorted((a, b) => a - b)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])
    expect(replies.filter(({ body }) => body.error_code === 'INSUFFICIENT_STOCK')).toHaveLength(40)
    expect(await orderCount(shop)).toBe(10)
    expect(await shop.stockOf(product)).toMatchObject({ total_reserved: 10, total_available: 0 })
  })

  test('orders and shipments that take two products in opposite order all finish', async () => {
    const shop = await openStore()
    const [a, b] = [await shop.addProduct({ stock: 50 }), await shop.addProduct({ stock: 50 })]
    const sales = Array.from({ length: 16 }, async (_, index) => {
      const order = await buy(
        shop.guest(),
        ...(index % 2
          ? [
              [a, 1],
              [b, 1],
            ]
          : [
              [b, 1],
              [a, 1],
            ]),
      )
      await ok(shop.owner.post(`/orders/${order.id}/ship`))
    })
    await Promise.all(sales)
    expect(await shop.stockOf(a)).toMatchObject({ total_quantity: 34, total_reserved: 0 })
  })

  test('the same cart sent many times is one order, and filled anew it is another', async () => {
    const shop = await openStore()
    const [product, guest] = [await shop.addProduct(), shop.guest()]
    const cart = await fillCart(guest, [product, 1])

    const repeats = await Promise.all([1, 2, 3, 4].map(() => ok(guest.post('/checkout', cart))))
    expect(new Set(repeats.map(({ id }) => id)).size).toBe(1)
    expect(await outcome(guest.post('/checkout', { ...cart, email: 'someone.else@example.com' }))).toBe(
      '400 CART_EMPTY',
    )

    await ok(guest.post(`/cart/${cart.session_id}/items`, { product_id: product.id }))
    await ok(guest.post('/checkout', cart))
    expect(await orderCount(shop)).toBe(2)
  })
})

test('when someone else bought the stock first, nothing is reserved and the cart is kept', async () => {
  const shop = await openStore()
  const [plenty, scarce, guest] = [
    await shop.addProduct(),
    await shop.addProduct({ stock: 20 }),
    shop.guest(),
  ]
  const cart = await fillCart(guest, [plenty, 1], [scarce, 5])
  await buy(shop.guest(), [scarce, 20])

  expect((await guest.post('/checkout', cart)).body).toMatchObject({
    error_code: 'INSUFFICIENT_STOCK',
    details: { product_id: scarce.id, available_quantity: 0 },
  })
  expect((await shop.stockOf(plenty)).total_reserved).toBe(0)
  expect((await ok(guest.get(`/cart/${cart.session_id}`))).item_count).toBe(2)
})

test('a changed price is shown, and charged only once the shopper sends the new total', async () => {
  const shop = await openStore()
  const [product, guest] = [await shop.addProduct({ price: 10 }), shop.guest()]
  const cart = await fillCart(guest, [product, 2])
  await ok(shop.owner.put(`/products/${product.id}`, { price: 11 }))

  expect((await guest.post('/checkout', cart)).body).toMatchObject({
    status_code: 409,
    error_code: 'PRICE_CHANGED',
    details: { quote: { total: 22 } },
  })
  expect(await outcome(guest.post('/checkout', { ...cart, expected_total: 20 }))).toBe('409 PRICE_CHANGED')
  expect((await ok(guest.post('/checkout', { ...cart, expected_total: 22 }))).total).toBe(22)
})

test('adding more of a product does not confirm its new price', async () => {
  const shop = await openStore()
  const [product, guest] = [await shop.addProduct({ price: 10 }), shop.guest()]
  const cart = await fillCart(guest, [product, 1])
  await ok(shop.owner.put(`/products/${product.id}`, { price: 99 }))
  await ok(guest.post(`/cart/${cart.session_id}/items`, { product_id: product.id }))
  expect(await outcome(guest.post('/checkout', cart))).toBe('409 PRICE_CHANGED')
})

test('a cart that changed since its quote is not ordered, even at the same total', async () => {
  const shop = await openStore()
  const [red, blue, guest] = [await shop.addProduct(), await shop.addProduct(), shop.guest()]
  const cart = await fillCart(guest, [red, 1])
  const { total, cart_version } = await ok(guest.post('/checkout/quote', cart))
  await ok(guest.delete(`/cart/${cart.session_id}`))
  await ok(guest.post(`/cart/${cart.session_id}/items`, { product_id: blue.id }))

  const { body } = await guest.post('/checkout', { ...cart, cart_version, expected_total: total })
  expect(body).toMatchObject({
    error_code: 'CART_CHANGED',
    details: { quote: { items: [{ product_id: blue.id }] } },
  })
  expect(
    await outcome(guest.post('/checkout', { ...cart, cart_version: body.details.quote.cart_version })),
  ).toBe('201')
})

test('a customer whose token is dead is told, and does not order as a guest', async () => {
  const shop = await openStore()
  const customer = await shop.customer()
  await ok(customer.post('/auth/logout'))
  const cart = await fillCart(customer, [await shop.addProduct(), 1])
  expect(await outcome(customer.post('/checkout', cart))).toBe('401 INVALID_TOKEN')
})

test('a quote prices delivery and each VAT rate, and places nothing', async () => {
  const shop = await openStore()
  await addDelivery(shop.ctx, { name: 'Germany', countries: ['DE'], price: 585, freeOver: 10_000 })
  const [book, mug] = [
    await shop.addProduct({ price: 20.6, tax_class: 'super_reduced' }),
    await shop.addProduct({ price: 11.7 }),
  ]
  const cart = {
    ...(await fillCart(shop.guest(), [book, 1], [mug, 1])),
    shipping_address: { ...ADDRESS, country: 'Deutschland' },
  }
  const quote = (changes) => shop.guest().post('/checkout/quote', { ...cart, ...changes })

  const [, delivery] = (await ok(quote({}))).shipping_methods
  expect(await ok(quote({ shipping_method_id: delivery.id }))).toMatchObject({
    total: 38.15,
    shipping_total: 5.85,
    taxes: [
      { rate: 17, net: 15, tax: 2.55 },
      { rate: 3, net: 20, tax: 0.6 },
    ],
  })
  expect(await outcome(quote({ shipping_method_id: delivery.id, shipping_address: ADDRESS }))).toBe(
    '400 SHIPPING_METHOD_NOT_AVAILABLE',
  )
  expect(await orderCount(shop)).toBe(0)
})

test('a bank transfer is offered once it is set up, and the order keeps the account that it was given', async () => {
  const shop = await openStore()
  const cart = {
    ...(await fillCart(shop.guest(), [await shop.addProduct(), 1])),
    payment_method: 'bank_transfer',
  }
  const setUp = (bank_transfer) => shop.owner.put('/payment-methods', { bank_transfer })

  expect(await outcome(shop.guest().post('/checkout', cart))).toBe('400 PAYMENT_METHOD_NOT_AVAILABLE')
  expect(await problems(setUp({ iban: 'LU28 0019 4006 4475 0001' }))).toEqual({
    'bank_transfer.iban': 'iban',
  })
  expect(await problems(setUp({ enabled: true, account_holder: 'Weis' }))).toEqual({
    'bank_transfer.iban': 'missing',
  })
  await ok(setUp({ enabled: true, account_holder: 'Weis', iban: 'lu28 0019 4006 4475 0000' }))

  const order = await ok(shop.guest().post('/checkout', cart))
  await ok(setUp({ account_holder: 'Renamed' }))
  const { payment } = await ok(shop.guest().get(`/orders/by-key/${order.access_key}`))
  expect(payment.fields.map(({ value }) => value)).toEqual([
    'Weis',
    'LU28 0019 4006 4475 0000',
    order.order_number,
  ])
})

test('what cannot be ordered is refused by name', async () => {
  const shop = await openStore()
  const [product, guest] = [await shop.addProduct(), shop.guest()]
  const cart = await fillCart(guest, [product, 1])

  expect(await problems(guest.post('/checkout', { ...cart, email: undefined }))).toEqual({ email: 'missing' })
  expect(
    await problems(guest.post('/checkout', { ...cart, shipping_address: { ...ADDRESS, city: '' } })),
  ).toEqual({ 'shipping_address.city': 'missing' })
  expect(await outcome(guest.post('/checkout', { ...cart, voucher_code: 'NOPE' }))).toBe(
    '400 VOUCHER_NOT_VALID',
  )
  await ok(shop.owner.put(`/products/${product.id}`, { is_active: false }))
  expect(await outcome(guest.post('/checkout', cart))).toBe('400 PRODUCT_NOT_AVAILABLE')
})

test('an order at 23:30 UTC on 31 December takes the new year’s number and VAT rate', async () => {
  const shop = await openStore()
  const product = await shop.addProduct()
  const placeAt = async (time) =>
    placeOrder({ ...shop.ctx, now: () => new Date(time) }, await fillCart(shop.guest(), [product, 1]))
  expect(await placeAt('2023-12-31T22:30Z')).toMatchObject({
    order_number: 'ORD-2023-001',
    taxes: [{ rate: 16 }],
  })
  expect(await placeAt('2023-12-31T23:30Z')).toMatchObject({
    order_number: 'ORD-2024-001',
    taxes: [{ rate: 17 }],
  })
})

test('yen have no decimals', async () => {
  const shop = await openStore({ currency: 'JPY' })
  expect(await buy(shop.guest(), [await shop.addProduct({ price: 1500 }), 1])).toMatchObject({
    total: 1500,
    tax_total: 218,
  })
})

test('placing an order takes no more queries for more lines', async () => {
  const shop = await openStore()
  const products = await Promise.all([1, 2, 3, 4].map(() => shop.addProduct()))
  const queriesFor = async (chosen) => {
    const cart = await fillCart(shop.guest(), ...chosen.map((product) => [product, 1]))
    return countQueries(() => ok(shop.guest().post('/checkout', cart)))
  }
  expect(await queriesFor(products)).toBe(await queriesFor(products.slice(0, 1)))
})
