import { expect, test } from 'vitest'
import { variantField, variantIdIn } from '@/components/storefront/variant-fields'
import { optionGroups } from './option-groups'

const variant = (id, options, inStock = true) => ({ id, options, inStock, sku: `V${id}`, title: null })

const SHIRTS = [
  variant(1, { Size: 'S', Colour: 'Red' }),
  variant(2, { Size: 'M', Colour: 'Red' }, false),
  variant(3, { Size: 'M', Colour: 'Blue' }, false),
  variant(4, { Size: 'L', Colour: 'Blue' }),
]

const leads = (groups) =>
  groups.map(({ name, values }) => [
    name,
    ...values.map((v) => `${v.label} ${v.leadsTo.id}${v.isExact ? '' : '?'}`),
  ])

test('a value keeps the other options if it can, and else prefers what is in stock', () => {
  expect(leads(optionGroups(SHIRTS, SHIRTS[0]))).toEqual([
    ['Size', 'S 1', 'M 2', 'L 4?'],
    ['Colour', 'Red 1', 'Blue 4?'],
  ])
})

test('variants that their options do not tell apart are chosen whole', () => {
  const uneven = [variant(1, { Size: 'S' }), variant(2, {})]
  expect(leads(optionGroups(uneven, uneven[0]))).toEqual([['Size', 'V1 1', 'V2 2']])
  expect(optionGroups([uneven[1]], uneven[1])).toEqual([])
})

test('the chosen radios name their variant, or none if there is no such combination', () => {
  const chosen = (...labels) => {
    const form = new FormData()
    for (const [index, { values }] of optionGroups(SHIRTS, SHIRTS[0]).entries()) {
      const { name, value } = variantField(index, values.find((v) => v.label === labels[index]).variantIds)
      form.set(name, value)
    }
    return variantIdIn(form)
  }
  expect([chosen('M', 'Blue'), chosen('S', 'Red'), chosen('S', 'Blue')]).toEqual([3, 1, undefined])
})
