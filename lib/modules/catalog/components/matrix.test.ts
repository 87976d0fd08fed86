import { expect, test } from 'vitest'
import { addOption, addValue, removeValue, splitValues } from './matrix'

const plain = { names: [], variants: [{ id: 7, sku: 'MUG', price: 10, values: [] }] }
const rows = ({ variants }) =>
  variants.map(({ id, sku, price, values }) => [values.join('/'), id, sku, price])

test('options multiply, and what exists keeps its id and SKU', () => {
  const matrix = addOption(addOption(plain, 'Size', ['S', 'M']), 'Colour', ['Red', 'Blue'])
  expect(rows(matrix)).toEqual([
    ['S/Red', 7, 'MUG', 10],
    ['M/Red', undefined, '', 10],
    ['S/Blue', undefined, '', 10],
    ['M/Blue', undefined, '', 10],
  ])
  expect(addValue(matrix, 0, 'M').variants).toHaveLength(4)
  expect(addValue(matrix, 0, 'L').variants).toHaveLength(6)
})

test('removing the last value removes the option, and never the last variant', () => {
  const sized = addOption(plain, 'Size', ['S', 'M'])
  expect(removeValue(removeValue(sized, 0, 'M'), 0, 'S')).toEqual(plain)
})

test('values are split at commas, but not at decimal ones', () => {
  expect(splitValues(' S,M, M ,, 0,75 l; 38, 40')).toEqual(['S', 'M', '0,75 l', '38', '40'])
})
