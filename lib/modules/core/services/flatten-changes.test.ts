import { expect, test } from 'vitest'
import { flattenChanges } from './flatten-changes'

test('only the plain values that differ are listed, by their path', () => {
  const before = { variants: [{ sku: 'a', price: 1 }], languages: ['fr'], bank: null, note: '', on: false }
  const after = {
    variants: [{ sku: 'a', price: 0 }, { sku: 'b' }],
    languages: ['fr', 'de'],
    bank: { iban: 'LU' },
    note: null,
    on: true,
  }
  expect(flattenChanges(before, after)).toEqual([
    { path: ['variants', 0, 'price'], before: 1, after: 0 },
    { path: ['variants', 1, 'sku'], before: null, after: 'b' },
    { path: ['languages'], before: 'fr', after: 'fr, de' },
    { path: ['bank', 'iban'], before: null, after: 'LU' },
    { path: ['on'], before: false, after: true },
  ])
})

test('something that was deleted lists what it had', () => {
  expect(flattenChanges({ name: 'Mug', images: [] }, null)).toEqual([
    { path: ['name'], before: 'Mug', after: null },
  ])
})
