import { expect, test } from 'vitest'
import { toDecimal, toMinor } from './amounts'
import { parseDecimal } from './parse-decimal'

test.each([
  [19.99, 'EUR', 1999],
  [1.15, 'EUR', 115],
  [99_999_998.99, 'EUR', 9_999_999_899],
  [1500, 'JPY', 1500],
  [1500, 'HUF', 150_000],
  [1.005, 'KWD', 1005],
])('%d %s is %d minor units, and back', (amount, currency, minor) => {
  expect(toMinor(amount, currency, 'price')).toBe(minor)
  expect(toDecimal(minor, currency)).toBe(amount)
})

test.each([
  [1.005, 'EUR'],
  [10.5, 'JPY'],
])('%d %s is refused, not rounded', (amount, currency) => {
  expect(() => toMinor(amount, currency, 'price')).toThrow('VALIDATION_ERROR')
})

test.each([
  ['12,50', 12.5],
  [' 12.50 ', 12.5],
  ['12', 12],
  [',5', 0.5],
  ['1 234,50 €', 1234.5],
  ['1.234,50', 1234.5],
  ['1,234.50 EUR', 1234.5],
  ['1,234', undefined],
  ['1.2.3', undefined],
  ['1e3', undefined],
  ['ten', undefined],
])('%j is read as %s', (typed, amount) => {
  expect(parseDecimal(typed)).toBe(amount)
})
