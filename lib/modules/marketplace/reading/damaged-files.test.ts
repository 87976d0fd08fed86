import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isAppError } from '@/lib/kernel/errors'
import { productChanges } from '@/lib/modules/catalog/shapes'
import { workbookOf, zipOf } from '@/lib/tables/sample-files'
import type { ProductDraft } from './drafts'
import { FIELDS } from './fields'
import { issueText } from './issue-text'
import { readSample } from './read-sample'
import { KINDS } from './survey'

const RUNS = { seed: 7, numRuns: 150 }

const CSV =
  'Handle,Title,Option1 Value,Variant SKU,Variant Price,Email,Stock\na,"Thé, ""vert""\nbio",S,A,1.50,a@example.test,1\na,,M,B,2,,2\n'
const XML =
  '<?xml version="1.0"?><rss><item><g:id>A</g:id><title><![CDATA[Thé]]></title><g:price>1 EUR</g:price></item></rss>'
const PARTS = workbookOf({
  List: [
    ['sku', 'name', 'price'],
    ['A', 'Thé', 1.5],
  ],
})

const scrap = fc.oneof(
  fc.uint8Array({ maxLength: 3 }),
  fc.constantFrom(...'"\n\r,;<>&\0').map((sign) => Buffer.from(sign)),
)

const damaged = (content: string | Buffer) =>
  fc
    .array(fc.tuple(fc.nat(content.length), fc.constantFrom(0, 1, 3, 20, 9999), scrap), {
      minLength: 1,
      maxLength: 3,
    })
    .map((cuts) =>
      cuts.reduce(
        (bytes, [at, length, put]) =>
          Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + length)]),
        Buffer.from(content),
      ),
    )

const overwritten = (bytes: Buffer) =>
  fc
    .tuple(fc.nat(bytes.length - 1), fc.nat(255))
    .map(([at, byte]) => Buffer.from(bytes).fill(byte, at, at + 1))

const damagedPart = fc
  .constantFrom(...Object.entries(PARTS))
  .chain(([name, text]) => damaged(text).map((bytes) => zipOf({ ...PARTS, [name]: bytes.toString() })))

test.each([
  ['CSV', damaged(CSV)],
  ['XML', damaged(XML)],
  ['workbook', fc.oneof(damaged(zipOf(PARTS)), overwritten(zipOf(PARTS)), damagedPart)],
])('a damaged %s gives findings or an error that names its cause', async (_, files) => {
  const property = fc.asyncProperty(files, fc.constantFrom(...KINDS), async (content, kind) => {
    await readSample(content, { kind }).catch((error) => {
      if (!isAppError(error)) throw error
    })
  })
  await fc.assert(property, RUNS)
})

const CELLS = [
  ...[
    '',
    '',
    '',
    '',
    'a',
    'b',
    'A',
    '1',
    '2.5',
    '0',
    '-1',
    '1,800',
    '9'.repeat(12),
    '5 kg',
    '3 USD',
    'true',
    '2027-01-31',
  ],
  ...[
    'variation',
    'variable',
    'grouped',
    'image',
    'id:1',
    'a > b | c',
    'https://pictures.test/a.jpg',
    '\0',
    "'",
    '😀'.repeat(200),
  ],
]

const tables = fc
  .tuple(
    fc.constantFrom(
      ['sku'],
      ['handle', 'title'],
      ['handle', 'title:de'],
      ['URL handle'],
      ['Type', 'Regular price', 'Name'],
      ['g:id'],
    ),
    fc.subarray(['price', 'parent', 'row_type', 'images', 'size', 'option1_name', 'option1_value', 'id']),
    fc.subarray([...FIELDS.products], { maxLength: 5 }),
  )
  .map((names) => names.flat())
  .chain((header) => {
    const row = fc.array(fc.constantFrom(...CELLS), { minLength: header.length, maxLength: header.length })
    return fc.array(row, { minLength: 1, maxLength: 6 }).map((rows) => ({ header, rows }))
  })

function expectWithinLimits({ key, texts, brand, tags, variants }: ProductDraft) {
  const input = {
    brand,
    tags,
    translations: Object.fromEntries(
      Object.entries(texts).map(([code, { title, seoTitle }]) => [code, { title, seo_title: seoTitle }]),
    ),
    variants: variants.map(
      ({ sku, freeSku, gtin, price, salePrice, saleEndsAt, weightGrams, stock, options = [] }) => ({
        ...{ sku: freeSku ?? sku, gtin, price, stock, options: Object.fromEntries(options) },
        ...{ sale_price: salePrice, sale_ends_at: saleEndsAt, weight_grams: weightGrams },
      }),
    ),
  }
  expect(productChanges.safeParse(input).error).toBeUndefined()
  expect(key.length).toBeLessThanOrEqual(200)
  expect(JSON.stringify([key, input])).not.toMatch(/\\u(0000|d[89a-f])/)
  const options = variants.flatMap((variant) => (variant.options ? [variant.options] : []))
  expect(new Set(options.map(String)).size).toBe(options.length)
  expect(new Set(options.map((pairs) => pairs.map(([name]) => name).join())).size).toBeLessThanOrEqual(1)
}

const readTable = ({ header, rows }: { header: string[]; rows: string[][] }) =>
  readSample([header, ...rows].map((cells) => cells.join('\t')).join('\n'), { decimalMarks: { '*': '.' } })

test('whatever the cells hold, drafts are within the catalogue’s limits and issues have a text', async () => {
  const property = fc.asyncProperty(tables, async (table) => {
    const { drafts, issues } = await readTable(table).catch((error) =>
      isAppError(error) ? { drafts: [], issues: [] } : Promise.reject(error),
    )
    for (const draft of drafts) expectWithinLimits(draft)
    expect(new Set(drafts.map(({ key }) => key)).size).toBe(drafts.length)
    for (const issue of issues) expect(issueText('de', issue)).not.toContain('marketplace.')
  })
  await fc.assert(property, RUNS)
})

test('no row disappears: it is a variant, a product, a picture or an error', async () => {
  const cells = fc.tuple(
    fc.constantFrom('', 'a', 'b'),
    fc.constantFrom('', 'Tee', '"Tee', 'Tee, big'),
    fc.constantFrom('', 'A', 'B'),
    fc.constantFrom('', 'S', 'M'),
    fc.constantFrom('', '1', 'ask'),
  )
  const property = fc.asyncProperty(fc.array(cells, { maxLength: 8 }), async (rows) => {
    const lines = rows.map((row, at) => `${row.join()},https://pictures.test/${at + 2}\n`)
    const { drafts, issues } = await readSample(`handle,title,sku,size,price,image\n${lines.join('')}`)
    const accounted = [
      ...issues.filter(({ severity }) => severity === 'error').map(({ line }) => line),
      ...drafts.flatMap(({ images = [] }) => images.map(({ url }) => Number(url.split('/').at(-1)))),
    ]
    expect(new Set(accounted)).toEqual(new Set(rows.map((_, at) => at + 2)))
    const variants = drafts.flatMap((draft) => draft.variants.map(({ line }) => line))
    const sold = rows.flatMap((row, at) => (row.slice(2).some(Boolean) ? [at + 2] : []))
    const refused = (line: number) =>
      issues.some((issue) => issue.line === line && issue.severity === 'error')
    expect(new Set(variants)).toEqual(new Set(sold.filter((line) => !refused(line))))
  })
  await fc.assert(property, RUNS)
})
