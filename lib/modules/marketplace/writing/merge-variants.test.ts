import { expect, test } from 'vitest'
import { importingStore } from '@/test/imports'
import { withOwnDatabase } from '@/test/own-database'

withOwnDatabase()

const HEADER = 'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Price'
const [RED, BLUE] = ['tee,Tee,Size,S,Colour,Red,A,1', 'tee,,,S,,Blue,B,2']

async function afterImports(...files) {
  const { upload, product } = await importingStore()
  for (const file of files.slice(0, -1)) await upload(file)
  const result = await upload(files.at(-1))
  const { variants } = await product('Tee')
  return {
    errors: result.errors.map(({ line, code }) => `${line} ${code}`),
    variants: variants.map(({ sku, options, price }) => [sku, options, price]),
  }
}

const tee = (red, blue) => [
  ['A', { Size: 'S', Colour: 'Red' }, red],
  ['B', { Size: 'S', Colour: 'Blue' }, blue],
]

test.each([
  ['no options', ['Handle,Title,Variant SKU,Variant Price', 'tee,Tee,A,3', 'tee,,B,4']],
  [
    'only the first option',
    [
      'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price',
      'tee,Tee,Size,S,A,3',
      'tee,,,S,B,4',
    ],
  ],
  [
    'options without names',
    ['Handle,Option1 Value,Option2 Value,Variant Price', 'tee,S,Red,3', 'tee,S,Blue,4'],
  ],
  ['none of the rows that name the options', [HEADER, 'tee,,,S,,Red,A,3', 'tee,,,S,,Blue,B,4']],
])('a file with %s leaves the stored ones alone', async (_, file) => {
  expect(await afterImports([HEADER, RED, BLUE], file)).toEqual({ errors: [], variants: tee(3, 4) })
})

test('a row that does not say which variant it means adds none', async () => {
  expect(await afterImports([HEADER, RED, BLUE], ['Handle,Variant Price', 'tee,3'])).toEqual({
    errors: ['2 variant_unclear'],
    variants: tee(1, 2),
  })
})

test('an option whose cells were emptied goes', async () => {
  const { variants } = await afterImports(
    [HEADER, RED, BLUE],
    [HEADER, 'tee,Tee,Size,S,,,A,1', 'tee,,,M,,,B,2'],
  )
  expect(variants).toEqual([
    ['A', { Size: 'S' }, 1],
    ['B', { Size: 'M' }, 2],
  ])
})

test('a file that was sorted anew names its options on any row', async () => {
  expect((await afterImports([HEADER, BLUE, RED])).variants).toEqual(tee(1, 2).toReversed())
})
