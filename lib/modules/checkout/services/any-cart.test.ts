import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sum } from '@/lib/money/amounts'
import { ok } from '@/test/client'
import { unique } from '@/test/factories'
import { sell, tradingStore } from '@/test/sales'
import { KNOWN_NUMBER, withVies } from '@/test/vies-stand-in'

withVies()

const cents = (amount) => Math.round(amount * 100)
const total = (rows, key) => sum(rows.map((row) => cents(row[key])))

const line = fc.tuple(
  fc.record({
    price: fc.integer({ min: 0, max: 20_000 }).map((price) => price / 100),
    tax_class: fc.constantFrom('standard', 'standard', 'reduced', 'super_reduced', 'zero'),
  }),
  fc.integer({ min: 1, max: 7 }),
)

const carts = fc.record({
  lines: fc.array(line, { minLength: 1, maxLength: 4 }),
  isInclusive: fc.boolean(),
  place: fc.constantFrom(['LU'], ['FR'], ['US'], ['DE', { vat_number: KNOWN_NUMBER }]),
  voucher: fc.option(
    fc.oneof(
      fc.record({
        type: fc.constant('percentage'),
        value: fc.integer({ min: 1, max: 10_000 }).map((value) => value / 100),
      }),
      fc.record({
        type: fc.constant('fixed'),
        value: fc.integer({ min: 1, max: 9000 }).map((value) => value / 100),
      }),
    ),
  ),
  refunds: fc.array(
    fc.record({
      line: fc.nat(3),
      quantity: fc.integer({ min: 1, max: 3 }),
      share: fc.option(fc.integer({ min: 1, max: 60 }), { freq: 2 }),
    }),
    { maxLength: 4 },
  ),
})

test('for any cart the lines add up, the invoice equals the order, and refunds that return everything return just what was paid', async () => {
  const shops = [await tradingStore({ prices_include_tax: false }, 4.13), await tradingStore({}, 4.99)]
  for (const { owner } of shops) await ok(owner.put('/tax', { always_destination: true }))

  const property = fc.asyncProperty(carts, async ({ lines, isInclusive, place, voucher, refunds }) => {
    const shop = shops[Number(isInclusive)]
    const voucher_code =
      voucher && (await ok(shop.owner.post('/vouchers', { ...voucher, code: unique('V') }))).code
    const { order, step, units, reload, invoices } = await sell(shop, lines, {
      ...shop.to(...place),
      voucher_code,
    })
    expect(order.prices_include_tax).toBe(isInclusive && ['LU', 'FR'].includes(place[0]))
    const addedTax = order.prices_include_tax ? 0 : cents(order.tax_total)
    expect(
      total(order.items, 'line_total') -
        total(order.items, 'discount') +
        cents(order.shipping_total) +
        addedTax,
    ).toBe(cents(order.total))
    expect([total(order.taxes, 'gross'), total(order.taxes, 'tax')]).toEqual([
      cents(order.total),
      cents(order.tax_total),
    ])

    await ok(step('payments'))
    await ok(step('ship'))
    for (const { line, quantity, share } of refunds) {
      const { items, refunded_total, payment_status } = await reload()
      const at = line % items.length
      const amount = Math.floor(((cents(order.total) - cents(refunded_total)) * (share ?? 0)) / 100) / 100
      const count = Math.min(quantity, items[at].returnable_quantity)
      if (payment_status !== 'refunded' && (amount || count))
        await ok(
          step(
            'refunds',
            amount ? { amount } : { items: units(...items.map((_, index) => (index === at ? count : 0))) },
          ),
        )
    }
    const { items, payment_status } = await reload()
    if (payment_status !== 'refunded')
      await ok(step('refunds', { items: units(...items.map((item) => item.returnable_quantity)) }))

    const [[invoice, ...notes], done] = [await invoices(), await reload()]
    expect(invoice).toMatchObject({ type: 'invoice', total: order.total, tax_total: order.tax_total })
    expect([total(done.refunds, 'amount'), total(done.transfers, 'amount'), total(notes, 'total')]).toEqual(
      Array(3).fill(cents(order.total)),
    )
    expect(total(notes, 'tax_total')).toBe(cents(order.tax_total))
  })
  await fc.assert(property, { seed: 5, numRuns: 25 })

  // Every rate of every country has been credited in full.
  for (const { owner } of shops) {
    const { rows } = await ok(owner.get('/invoices/vat-report?from=2020-01-01'))
    expect(rows.length).toBeGreaterThan(3)
    expect(rows.filter(({ net, tax }) => net !== 0 || tax !== 0)).toEqual([])
  }
}, 180_000)
