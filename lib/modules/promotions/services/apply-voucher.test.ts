import { expect, test } from 'vitest'
import { ok, outcome, problems } from '@/test/client'
import { fillCart, openStore } from '@/test/factories'
import { IN_ENGLISH, sell, tradingStore } from '@/test/sales'

async function withVoucher(voucher, shop?) {
  const store = shop ?? (await openStore())
  const saved = await ok(
    store.owner.post('/vouchers', { code: 'Été-10', type: 'percentage', value: 10, ...voucher }),
  )
  const cartOf = async (...lines) => ({
    ...(await fillCart(store.guest(), ...lines)),
    voucher_code: ' été-10 ',
  })
  return {
    ...store,
    saved,
    cartOf,
    uses: async () => (await ok(store.owner.get(`/vouchers/${saved.id}`))).used_count,
  }
}

const CODE = { voucher_code: 'ÉTÉ-10' }

test('100.00, on sale at 40% off, with a 70% voucher, costs 18.00', async () => {
  const { order } = await sell(await withVoucher({ value: 70 }), [[{ price: 100, sale_price: 60 }, 1]], CODE)
  expect(order).toMatchObject({ subtotal: 60, discount_total: 42, total: 18, ...CODE })
})

test('10.00 off three lines of 10.00 is 3.34, 3.33 and 3.33', async () => {
  const { order } = await sell(await withVoucher({ type: 'fixed', value: 10 }), Array(3).fill([{}, 1]), CODE)
  expect(order.items.map(({ discount }) => discount)).toEqual([3.34, 3.33, 3.33])
})

test('a voucher worth more than the goods leaves the shipping, and with none the order is paid at once', async () => {
  const shop = await withVoucher({ type: 'fixed', value: 50 }, await tradingStore({}, 4.9))
  expect((await sell(shop, [[{}, 1]], { ...shop.to('LU'), ...CODE })).order).toMatchObject({
    discount_total: 10,
    total: 4.9,
  })
  expect((await sell(shop, [[{}, 1]], CODE)).order).toMatchObject({
    total: 0,
    payment_status: 'paid',
    status: 'processing',
  })
})

test('free shipping takes nothing off the goods', async () => {
  const shop = await withVoucher({ type: 'free_shipping' }, await tradingStore({}, 4.9))
  expect((await sell(shop, [[{}, 1]], { ...shop.to('LU'), ...CODE })).order).toMatchObject({
    discount_total: 0,
    shipping_total: 0,
    total: 10,
  })
})

test('a scope covers its products and all below its categories, and nothing once they are deleted', async () => {
  const store = await openStore()
  const parent = await ok(store.owner.post('/categories', { name: 'Table' }))
  const child = await ok(store.owner.post('/categories', { name: 'Cups', parent_id: parent.id }))
  const [cup, vase, rug] = [
    await store.addProduct({ category_ids: [child.id] }),
    await store.addProduct(),
    await store.addProduct(),
  ]
  const { cartOf, guest, owner } = await withVoucher(
    { type: 'fixed', value: 25, product_ids: [vase.id], category_ids: [parent.id] },
    store,
  )
  const quote = async (...products) =>
    guest().post('/checkout/quote', await cartOf(...products.map((product) => [product, 1])))

  expect((await ok(quote(rug, cup, vase))).items.map(({ discount }) => discount)).toEqual([0, 10, 10])
  await ok(owner.delete(`/products/${vase.id}`))
  await ok(owner.delete(`/categories/${parent.id}`))
  expect((await quote(rug, cup)).body.details.reason).toBe('no_products')
})

test.each([
  [{ is_active: false }, 'is not valid'],
  [{ starts_at: '2999-01-01T00:00' }, 'is not valid yet'],
  [{ ends_at: '2020-01-01T00:00' }, 'has expired'],
  [{ minimum_amount: 10.01 }, 'needs goods worth €10.01 or more'],
])('a voucher with %o is refused, saying why', async (voucher, why) => {
  const { cartOf, addProduct, guest } = await withVoucher(voucher)
  const [cart, shopper] = [await cartOf([await addProduct(), 1]), guest().with(IN_ENGLISH)]
  const message = `The voucher “${why.startsWith('needs') ? 'ÉTÉ' : 'été'}-10” ${why}.`
  expect((await shopper.post('/checkout', cart)).body).toMatchObject({
    error_code: 'VOUCHER_NOT_VALID',
    message,
  })
  expect(
    (await shopper.post('/vouchers/validate', { code: 'été-10', session_id: cart.session_id })).body.message,
  ).toBe(message)
  expect(await ok(shopper.post('/checkout/quote', { ...cart, lenient: true }))).toMatchObject({
    total: 10,
    problems: { voucher_code: message },
  })
})

test('one cart with a single-use code, sent twice, is one order and one use', async () => {
  const { cartOf, addProduct, guest, uses } = await withVoucher({ usage_limit: 1 })
  const cart = await cartOf([await addProduct(), 1])
  const [first, second] = await Promise.all([1, 2].map(() => ok(guest().post('/checkout', cart))))
  expect([first.id, await uses()]).toEqual([second.id, 1])
})

test.each([{ usage_limit: 3 }, { per_customer_limit: 3 }])(
  'twelve orders that race for %o make three, and a cancelled one gives its use back',
  async (limit) => {
    const { cartOf, addProduct, guest, uses, owner, stockOf } = await withVoucher(limit)
    const product = await addProduct({ stock: 50 })
    const carts = await Promise.all(Array.from({ length: 13 }, () => cartOf([product, 1])))
    const replies = await Promise.all(carts.slice(1).map((cart) => guest().post('/checkout', cart)))
    const placed = replies.filter(({ status }) => status === 201)
    expect(replies.filter(({ body }) => body.error_code === 'VOUCHER_NOT_VALID')).toHaveLength(9)
    expect([await uses(), (await stockOf(product)).total_reserved]).toEqual([3, 3])

    await ok(owner.post(`/orders/${placed[0].body.id}/cancel`))
    expect([await outcome(guest().post('/checkout', carts[0])), await uses()]).toEqual(['201', 3])
  },
)

test('a customer cannot use a voucher again as a guest, but someone else can', async () => {
  const { cartOf, addProduct, guest, customer } = await withVoucher({ per_customer_limit: 1 })
  const product = await addProduct()
  await ok((await customer('ada@example.com')).post('/orders', await cartOf([product, 1])))
  const asGuest = async (email) =>
    outcome(guest().post('/checkout', { ...(await cartOf([product, 1])), email }))
  expect([await asGuest('ADA@example.com'), await asGuest('ben@example.com')]).toEqual([
    '400 VOUCHER_NOT_VALID',
    '201',
  ])
})

test('a voucher that makes no sense is refused at its field, and a time is on the store’s clocks', async () => {
  const [{ owner, saved }, other] = [await withVoucher({}), await openStore()]
  const change = (changes) => owner.put(`/vouchers/${saved.id}`, changes)
  expect(await outcome(owner.post('/vouchers', { code: 'été-10', type: 'free_shipping' }))).toBe(
    '409 VOUCHER_ALREADY_EXISTS',
  )
  expect(await problems(change({ value: 101 }))).toEqual({ value: 'too_big' })
  expect(await problems(change({ code: 'A B' }))).toEqual({ code: 'voucher_code' })
  expect(await problems(change({ starts_at: '2030-01-02T00:00', ends_at: '2030-01-01T00:00' }))).toEqual({
    ends_at: 'before_start',
  })
  expect(await problems(change({ product_ids: [(await other.addProduct()).id] }))).toEqual({
    product_ids: 'unknown_item',
  })
  expect(await ok(change({ ends_at: '2030-07-01T00:00' }))).toMatchObject({
    value: 10,
    ends_at: '2030-06-30T22:00:00.000Z',
  })
})
