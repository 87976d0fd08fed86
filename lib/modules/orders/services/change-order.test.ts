import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { buy, countQueries, fillCart, openStore } from '@/test/factories'

async function ordered(quantity = 3) {
  const shop = await openStore()
  const [product, customer] = [await shop.addProduct({ price: 10 }), await shop.customer()]
  const order = await ok(customer.post('/orders', await fillCart(customer, [product, quantity])))
  return {
    ...shop,
    product,
    shopper: customer,
    order,
    step: (name, body?) => shop.owner.post(`/orders/${order.id}/${name}`, body),
  }
}

test('an order is paid, shipped and completed, and its buyer sees each step', async () => {
  const { step, shopper, order, stockOf, product } = await ordered()
  const seen = () => ok(shopper.get(`/orders/${order.id}`))

  await ok(step('payments'))
  expect(await seen()).toMatchObject({ status: 'processing', payment_status: 'paid', open_amount: 0 })
  await ok(step('ship', { tracking_number: 'CP1' }))
  expect(await seen()).toMatchObject({ status: 'shipped', tracking_number: 'CP1' })
  expect(await stockOf(product)).toMatchObject({ total_quantity: 7, total_reserved: 0 })

  const { status, timeline } = await ok(step('complete'))
  expect([status, ...timeline.map(({ kind }) => kind)]).toEqual([
    'completed',
    'completed',
    'shipment',
    'payment',
    'placed',
  ])
  expect(await seen()).not.toHaveProperty('timeline')
})

test('marked as paid or shipped several times at once, it is so once', async () => {
  const { step, stockOf, product } = await ordered()
  for (const [name, success] of [
    ['payments', '201'],
    ['ship', '200'],
  ]) {
    const answers = await Promise.all([1, 2, 3].map(() => outcome(step(name))))
    expect(answers.sort()).toEqual([success, '400 INVALID_ORDER_STATUS', '400 INVALID_ORDER_STATUS'])
  }
  expect((await stockOf(product)).total_quantity).toBe(7)
})

test('payments add up, and never to more than the total', async () => {
  const { step } = await ordered()
  expect(await ok(step('payments', { amount: 10.01 }))).toMatchObject({
    status: 'pending',
    payment_status: 'partially_paid',
    open_amount: 19.99,
  })
  expect(await outcome(step('payments', { amount: 20 }))).toBe('400 PAYMENT_EXCEEDS_OPEN_AMOUNT')
  expect(await outcome(step('payments', { amount: 0 }))).toBe('422 VALIDATION_ERROR')
  expect((await ok(step('payments'))).timeline[0].amount).toBe(19.99)
})

test('an order ships in parts, and then can be neither cancelled nor, until paid, completed', async () => {
  const { step, order } = await ordered()
  const part = (quantity) => step('ship', { items: [{ order_item_id: order.items[0].id, quantity }] })

  expect(await ok(part(2))).toMatchObject({ status: 'processing', fulfillment_status: 'partial' })
  expect(await outcome(part(2))).toBe('400 INVALID_SHIPMENT_QUANTITY')
  expect(await outcome(step('cancel'))).toBe('400 INVALID_ORDER_STATUS')
  expect((await ok(part(1))).status).toBe('shipped')
  expect(await outcome(step('complete'))).toBe('400 INVALID_ORDER_STATUS')
  expect((await ok(step('payments'))).status).toBe('shipped')
})

test('cancelling gives the stock back, and ends the order', async () => {
  const { step, stockOf, product } = await ordered()
  expect(await ok(step('cancel'))).toMatchObject({ status: 'cancelled', allowed_steps: [], open_amount: 0 })
  expect((await stockOf(product)).total_available).toBe(10)
})

test('an order is seen by its buyer and by whoever has its key, and by no other shopper', async () => {
  const { order, customer, guest, product } = await ordered()
  const [other, neighbour] = [await customer(), await buy(guest(), [product, 1])]

  expect(await outcome(other.get(`/orders/${order.id}`))).toBe('404 ORDER_NOT_FOUND')
  expect(await outcome(other.get(`/orders/${neighbour.id}`))).toBe('404 ORDER_NOT_FOUND')
  expect(await ok(other.get('/orders'))).toEqual({ orders: [], total: 0, skip: 0, limit: 20 })
  expect((await ok(guest().get(`/orders/by-key/${order.access_key}`))).id).toBe(order.id)
  expect(await outcome(guest().get(`/orders/by-key/${neighbour.access_key.replace(/^\d+/, order.id)}`))).toBe(
    '404 ORDER_NOT_FOUND',
  )
})

test('an order keeps its names and prices when the product changes', async () => {
  const { owner, order, product } = await ordered()
  await ok(owner.put(`/products/${product.id}`, { title: 'Renamed', price: 99 }))
  expect((await ok(owner.get(`/orders/${order.id}`))).items).toEqual(order.items)
})

test('the list filters, and its queries do not grow with its rows', async () => {
  const { owner, guest, product, step, order } = await ordered()
  const few = await countQueries(() => ok(owner.get('/orders')))
  for (const _ of [1, 2, 3]) await buy(guest(), [product, 1])
  await ok(step('payments'))

  expect(await countQueries(() => ok(owner.get('/orders')))).toBe(few)
  expect((await ok(owner.get('/orders?payment_status=paid'))).orders.map(({ id }) => id)).toEqual([order.id])
  expect((await ok(owner.get('/orders?search=GUEST@'))).total).toBe(3)
})

test('the home page counts what was paid, for those who may see orders', async () => {
  const { owner, step, staff } = await ordered()
  await ok(step('payments', { amount: 12.34 }))
  const metrics = async (caller) => (await ok(caller.get('/dashboard/stats'))).metrics

  const [revenue] = await metrics(owner)
  expect(revenue).toMatchObject({ value: 12.34, currency: 'EUR', previous: 0 })
  expect(revenue.series.at(-1).value).toBe(12.34)
  expect(await metrics(await staff([]))).toEqual([])
})
