import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sum } from './amounts'
import { priceOrder } from './price-order'
import { grossOfUnits, refundedTaxes, spreadOver } from './price-refund'

const line = fc.record({
  unitPrice: fc.oneof(fc.nat(20), fc.nat(5_000_000)),
  quantity: fc.integer({ min: 1, max: 9 }),
  taxRate: fc.constantFrom(0, 300, 550, 1700, 2550),
})

const orders = fc
  .record({
    lines: fc.array(line, { minLength: 1, maxLength: 6 }),
    pricesIncludeTax: fc.boolean(),
    discounts: fc.array(
      fc.oneof(
        fc.record({ percentage: fc.nat(10_000) }),
        fc.record({ amount: fc.nat(9999), lines: fc.array(fc.nat(5)) }),
      ),
      { maxLength: 2 },
    ),
  })
  .map(priceOrder)

test('any refunds that end with the last unit return the total and each rate’s VAT exactly, and none is negative', () => {
  const steps = fc.array(fc.record({ at: fc.nat(5), units: fc.nat(4), percent: fc.nat(100) }), {
    maxLength: 12,
  })
  const property = fc.property(orders, steps, (order, steps) => {
    const parts = order.lines.map(({ taxRate, gross, tax, quantity }) => ({ taxRate, gross, tax, quantity }))
    function refund(grosses) {
      for (const [at, tax] of refundedTaxes(parts, grosses).entries()) {
        expect(tax >= 0 && tax <= grosses[at] && grosses[at] <= parts[at].gross).toBe(true)
        parts[at].gross -= grosses[at]
        parts[at].tax -= tax
      }
    }
    for (const { at, units, percent } of steps) {
      const part = parts[at % parts.length]
      const count = Math.min(units, part.quantity)
      if (count === 0)
        refund(spreadOver(parts, Math.floor((sum(parts.map(({ gross }) => gross)) * percent) / 100)))
      else refund(parts.map((other) => (other === part ? grossOfUnits(part, count, part.quantity) : 0)))
      part.quantity -= count
    }
    refund(parts.map((part) => grossOfUnits(part, part.quantity, part.quantity)))

    expect(parts.map(({ gross }) => gross)).toEqual(parts.map(() => 0))
    for (const { rate } of order.taxes)
      expect(sum(parts.filter(({ taxRate }) => taxRate === rate).map(({ tax }) => tax))).toBe(0)
  })
  fc.assert(property, { seed: 5, numRuns: 1500 })
})
