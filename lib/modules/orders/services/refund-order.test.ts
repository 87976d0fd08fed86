import { expect, test } from 'vitest'
import { ok, outcome, problems } from '@/test/client'
import { openStore } from '@/test/factories'
import { sell, tradingStore } from '@/test/sales'

async function paidSale(shop, lines, changes?) {
  const sale = await sell(shop, lines, changes)
  await ok(sale.step('payments'))
  return sale
}

const withVoucher = async (shop, voucher) => ({
  voucher_code: (await ok(shop.owner.post('/vouchers', { code: 'X', ...voucher }))).code,
})

test('of 60.00 and 40.00 at 10% off, the 40.00 line brings 36.00 back, and all together never more than 90.00', async () => {
  const shop = await openStore()
  const { refund, step } = await paidSale(
    shop,
    [
      [{ price: 60 }, 1],
      [{ price: 40 }, 1],
    ],
    await withVoucher(shop, { type: 'percentage', value: 10 }),
  )
  expect(await refund(0, 1)).toBe(36)
  expect((await step('refunds', { amount: 54.01 })).body).toMatchObject({
    status_code: 400,
    details: { refundable_amount: 54 },
  })
  expect(await refund(1, 0)).toBe(54)
  expect(await outcome(step('refunds', { amount: 0.01 }))).toBe('400 INVALID_ORDER_STATUS')
})

test('of 2 × 50.00 net, 10.00 off and 20% VAT, one brings 54.00 back', async () => {
  const shop = await openStore({ country: 'FR', prices_include_tax: false })
  const { order, step, units } = await paidSale(
    shop,
    [[{ price: 50 }, 2]],
    await withVoucher(shop, { type: 'fixed', value: 10 }),
  )
  expect(order.total).toBe(108)
  expect(await ok(step('refunds', { items: units(1) }))).toMatchObject({ amount: 54, tax: 9 })
})

test('refunds that race never return more than was paid', async () => {
  const { step, reload, units } = await paidSale(await openStore(), [[{ price: 10 }, 3]])
  await Promise.all([
    ...[1, 2, 3].map(() => step('refunds', { amount: 20 })),
    ...[1, 2, 3, 4].map(() => step('refunds', { items: units(1) })),
  ])
  expect(await reload()).toMatchObject({ refunded_total: 30, payment_status: 'refunded' })
})

test('the shipping comes back with the last unit, unless staff say otherwise', async () => {
  const shop = await tradingStore({}, 4.9)
  const [usual, kept] = [
    await paidSale(shop, [[{}, 2]], shop.to('LU')),
    await paidSale(shop, [[{}, 1]], shop.to('LU')),
  ]
  expect([await usual.refund(1), await usual.refund(1)]).toEqual([10, 14.9])
  expect((await ok(kept.step('refunds/quote', { items: kept.units(1) }))).amount).toBe(14.9)
  expect((await ok(kept.step('refunds', { items: kept.units(1), shipping: false }))).amount).toBe(10)
  expect((await ok(kept.step('refunds', { shipping: true }))).amount).toBe(4.9)
})

test('unsent units go back on sale, and sent ones only if they are restocked', async () => {
  const { step, units, stock, reload, refund } = await paidSale(await openStore(), [[{}, 5]])
  await ok(step('ship', { items: units(3) }))
  await refund(1)
  expect([await stock(), (await reload()).status]).toEqual(['17/1', 'processing'])
  await ok(step('refunds', { items: units(2), restock: true }))
  expect([await stock(), (await reload()).status]).toEqual(['18/0', 'shipped'])
  await refund(1)
  expect(await stock()).toBe('18/0')
  expect(await outcome(step('refunds', { items: units(2) }))).toBe('400 INVALID_REFUND_QUANTITY')
})

test('refunding all the money of an unsent order cancels it', async () => {
  const { step, stock, reload } = await paidSale(await openStore(), [[{}, 2]])
  await ok(step('refunds', { amount: 20 }))
  expect([await stock(), (await reload()).status]).toEqual(['20/0', 'cancelled'])
})

test('a refund that makes no sense is refused by name', async () => {
  const shop = await openStore()
  const [{ step, units }, other] = [await paidSale(shop, [[{}, 1]]), await sell(shop, [[{}, 1]])]
  expect(await problems(step('refunds', {}))).toEqual({ items: 'lines_or_amount' })
  expect(await problems(step('refunds', { amount: 1, items: units(1) }))).toEqual({
    amount: 'lines_or_amount',
  })
  expect(await problems(step('refunds', { amount: 0 }))).toEqual({ amount: 'too_small' })
  expect(await problems(step('refunds', { amount: 1.005 }))).toEqual({ amount: 'too_many_decimals' })
  expect(await outcome(step('refunds', { items: other.units(1) }))).toBe('400 INVALID_REFUND_QUANTITY')
  expect(await outcome(other.step('refunds', { amount: 1 }))).toBe('400 INVALID_ORDER_STATUS')
})

test('cancelling returns what was paid, and then needs the right to refund', async () => {
  const shop = await openStore()
  const [{ step, order, invoices }, clerk] = [
    await sell(shop, [[{}, 3]]),
    await shop.staff(['orders.view', 'orders.manage']),
  ]
  await ok(step('payments', { amount: 12 }))
  expect(await outcome(clerk.post(`/orders/${order.id}/cancel`))).toBe('403 INSUFFICIENT_PERMISSIONS')
  expect(await ok(step('cancel'))).toMatchObject({ payment_status: 'refunded', refunds: [{ amount: 12 }] })
  expect(await invoices()).toEqual([])
})

test('a parcel that is refused on delivery is taken back', async () => {
  const { step, stock, units } = await sell(await openStore(), [[{}, 3]])
  expect(await outcome(step('take-back'))).toBe('400 INVALID_ORDER_STATUS')
  await ok(step('ship', { items: units(2) }))
  expect(await outcome(step('returns', { items: units(1) }))).toBe('400 INVALID_ORDER_STATUS')
  expect((await ok(step('take-back', { restock: true }))).status).toBe('cancelled')
  expect(await stock()).toBe('20/0')
})

test('a return is settled once by a refund of its shipped units, or closed with a reason', async () => {
  const { step, units, stock, mails } = await paidSale(await openStore(), [[{}, 3]])
  expect(await outcome(step('returns', { items: units(1) }))).toBe('400 INVALID_ORDER_STATUS')
  await ok(step('ship', { items: units(2) }))
  await ok(step('returns', { items: units(1), reason: 'Chipped' }))
  const { returns } = await ok(step('returns', { items: units(1) }))
  expect(await outcome(step('returns', { items: units(1) }))).toBe('400 INVALID_RETURN_QUANTITY')

  const accept = () => step('refunds', { items: units(1), restock: true, return_id: returns[0].id })
  expect([await outcome(accept()), await outcome(accept()), await stock()]).toEqual([
    '201',
    '409 ALREADY_HANDLED',
    '19/1',
  ])
  const closed = await ok(step(`returns/${returns[1].id}/close`, { reason: 'It never arrived' }))
  expect(closed.returns.map(({ status }) => status)).toEqual(['accepted', 'closed'])
  expect((await mails()).at(-1).text).toContain('It never arrived')
})

test('a returned unit is refunded once, whether or not the refund names its return, and also by an amount', async () => {
  const { step, units, refund, reload, stock } = await paidSale(await openStore(), [
    [{}, 3],
    [{}, 1],
  ])
  await ok(step('ship'))
  await ok(step('returns', { items: units(2) }))
  await refund(1)
  const [open] = (await reload()).returns
  expect(open).toMatchObject({ status: 'open', items: units(1) })

  expect(await ok(step('refunds', { amount: 8, return_id: open.id, restock: true }))).toMatchObject({
    amount: 8,
    items: units(1),
  })
  expect([(await reload()).items[0].returnable_quantity, await stock(), await refund(0, 1)]).toEqual([
    1,
    '18/0',
    10,
  ])
})

test('the shipping goes back with the last goods, though a download is kept', async () => {
  const shop = await tradingStore({}, 4.9)
  const { refund } = await paidSale(
    shop,
    [
      [{}, 1],
      [{ is_digital: true, stock: undefined }, 1],
    ],
    shop.to('LU'),
  )
  expect(await refund(1)).toBe(14.9)
})
