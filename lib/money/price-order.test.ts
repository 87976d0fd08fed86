import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sum } from './amounts'
import { priceOrder } from './price-order'

const line = (unitPrice, taxRate = 1700, quantity = 1) => ({ unitPrice, taxRate, quantity })
const inclusive = (lines, rest = {}) => priceOrder({ lines, pricesIncludeTax: true, ...rest })

test('VAT comes from the line’s gross, not from each unit', () => {
  expect(inclusive([line(3823, 2000, 10)]).taxes).toEqual([
    { rate: 2000, gross: 38_230, net: 31_858, tax: 6372 },
  ])
})

test('a gross price that no net price gives stays as it is', () => {
  expect(inclusive([line(1999)]).taxes).toEqual([{ rate: 1700, gross: 1999, net: 1709, tax: 290 }])
})

test('VAT is computed once per rate and spread over the lines', () => {
  const { lines, taxTotal } = inclusive([line(1000), line(1000), line(1000)])
  expect(lines.map(({ net }) => net)).toEqual([855, 855, 854])
  expect(taxTotal).toBe(436)
})

test('a percentage applies to the sale price', () => {
  expect(inclusive([line(6000)], { discounts: [{ percentage: 7000 }] }).total).toBe(1800)
})

test('a fixed discount is spread by largest remainder', () => {
  const { lines } = inclusive([line(1000), line(1000), line(1000)], { discounts: [{ amount: 1000 }] })
  expect(lines.map(({ discount }) => discount)).toEqual([334, 333, 333])
})

test('with net prices, VAT is added after the discount, on shipping too', () => {
  const shipping = { price: 500, taxRate: 2000 }
  const order = priceOrder({
    lines: [line(5000, 2000, 2)],
    pricesIncludeTax: false,
    discounts: [{ amount: 1000 }],
    shipping,
  })
  expect(order).toMatchObject({
    subtotal: 10_000,
    discountTotal: 1000,
    shippingTotal: 500,
    taxTotal: 1900,
    total: 11_400,
  })
})

test('for any cart, the parts add up to the total and none is negative', () => {
  const taxRate = fc.constantFrom(0, 300, 550, 1700, 2000, 2550)
  const cart = fc.record({
    lines: fc.array(
      fc.record({ unitPrice: fc.nat(1e9), quantity: fc.integer({ min: 1, max: 999 }), taxRate }),
      { minLength: 1 },
    ),
    pricesIncludeTax: fc.boolean(),
    discounts: fc.array(
      fc.oneof(fc.record({ percentage: fc.nat(12_000) }), fc.record({ amount: fc.nat(1e10) })),
      { maxLength: 2 },
    ),
    shipping: fc.record({ price: fc.nat(5000), taxRate }),
  })
  const addsUp = (input) => {
    const order = priceOrder(input)
    const parts = [...order.lines, order.shipping]
    const added = input.pricesIncludeTax ? 0 : order.taxTotal
    expect(sum(parts.map(({ gross }) => gross))).toBe(order.total)
    expect(sum(parts.map(({ tax }) => tax))).toBe(order.taxTotal)
    expect(order.subtotal - order.discountTotal + order.shippingTotal + added).toBe(order.total)
    expect(parts.every(({ net, tax, gross }) => net >= 0 && tax >= 0 && net + tax === gross)).toBe(true)
  }
  fc.assert(fc.property(cart, addsUp), { seed: 1, numRuns: 500 })
})
