import { describe, expect, test } from 'vitest'
import { translate } from '@/lib/i18n/translate'
import type { AppError } from '@/lib/kernel/errors'
import { withFile, workbookOf, zipOf } from '@/lib/tables/sample-files'
import messages from '../messages/en.json'
import { describeFile } from './describe-file'
import { FIELDS, isField } from './fields'
import { readSample } from './read-sample'

const causeOf = (reading: Promise<unknown>) =>
  reading.then(String, ({ code, details }: AppError) => translate('en', `errors.${code}`, details))

const variantsIn = async (...sample: Parameters<typeof readSample<'products'>>) =>
  (await readSample(...sample)).drafts.flatMap((draft) => draft.variants)

const ENTITY = '<!DOCTYPE a [<!ENTITY a "b">]>'
const workbook = workbookOf({
  List: [
    ['sku', 'price'],
    ['A', 1.234],
  ],
})

test.each([
  ['is empty', ' \n,,\n'],
  ['a PDF', '%PDF-1.7'],
  ['a picture', Buffer.from('89504e470d0a1a0a', 'hex')],
  ['old .xls', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['.ods', zipOf({ 'content.xml': '<a/>' })],
  ['a web page', '<!DOCTYPE html><p>Sign in'],
  ['JSON', '[{"title": "Tee"}]'],
  ['a binary file', Buffer.alloc(99, 1)],
  ['no product feed', '<invoice><total>1</total></invoice>'],
  ['workbook is damaged', zipOf(workbook).subarray(0, 200)],
  ['breaks off at line 2', '<rss>\n<item><title>Te'],
  ['malformed at line 1', '<rss><item></rss></item>'],
  ['declares XML entities', `${ENTITY}<rss>&a;</rss>`],
  ['declares XML entities', zipOf({ ...workbook, 'xl/texts.xml': `${ENTITY}<sst/>` })],
  ['larger than 1 MB', 'a'.repeat(2 ** 20 + 1)],
  ['is a list of customers', 'First name,Name,Email\nAnn,Weber,ann@example.test'],
  ['is a list of orders', 'Name,Email,Lineitem name,Lineitem sku\n#1,ann@example.test,Tee,A'],
])('a file that cannot be read is refused with the words “%s”', async (words, content) => {
  expect(await causeOf(readSample(content, { limitMb: 1 }))).toContain(words)
})

describe('numbers', () => {
  test('follow their column, and then the rest of the file', async () => {
    expect(await variantsIn('sku;Preis;Gewicht (kg)\nA;12,50;1,800\nB;1.800;1')).toMatchObject([
      { price: 12.5, weightGrams: 1800 },
      { price: 1800 },
    ])
  })

  test('are asked about where the file leaves doubt', async () => {
    const content = 'sku;price;weight\nA;5;0.5\nB;1.800;1'
    expect((await readSample(content)).survey.questions).toEqual([
      { type: 'number_format', column: 'price', line: 3, value: '1.800' },
    ])
    expect((await variantsIn(content, { decimalMarks: { '*': ',' } }))[1]?.price).toBe(1800)
    expect((await variantsIn(content, { currency: 'JPY' }))[1]?.price).toBe(1800)
  })

  test('leave no doubt in a workbook, and are rounded to the currency with a warning', async () => {
    expect(await readSample(zipOf(workbook), { currency: 'EUR' })).toMatchObject({
      drafts: [{ variants: [{ price: 1.23 }] }],
      notes: ['2 warning price_rounded'],
    })
  })

  test('name their currencies, of which a dollar sign may be the store’s', async () => {
    const content = 'sku,price\nA,$5\nB,5 €'
    expect((await readSample(content, { currency: 'EUR' })).survey.currencies).toEqual(['EUR', 'USD'])
    expect((await readSample(content, { currency: 'CAD' })).survey.currencies).toEqual(['CAD', 'EUR'])
  })
})

test('a sale’s date follows the file’s other dates, and a doubtful one ends the sale', async () => {
  const content = 'sku,price,sale price,sale end\nA,5,4,01/02/2027\nB,5,4,3 févr. 2027'
  expect(await variantsIn(content)).toMatchObject([
    { salePrice: null },
    { saleEndsAt: '2027-02-03T23:59:59' },
  ])
  expect((await variantsIn(`${content}\nC,5,4,01/31/2027`))[0]?.saleEndsAt).toBe('2027-01-02T23:59:59')
})

describe('the mapping', () => {
  test('is proposed for a home-made sheet', async () => {
    const { survey } = await readSample(
      ' RÉF. ;Désignation;Titel DE;Prix HT;Prix TTC (€);Qté;Photo 1;Photo 2;;Prix d’achat\n',
    )
    expect(survey.columns.map(({ field }) => field)).toEqual([
      'sku',
      'title',
      'title:de',
      null,
      'price',
      'stock',
      'images',
      'images',
      null,
      null,
    ])
    expect(survey.rows).toBe(0)
  })

  test('is asked for when nothing names a product, and a correction wins', async () => {
    const content = 'Thing,Price,Mine\nTee,1,2'
    expect((await readSample(content)).survey.questions).toEqual([
      { type: 'mapping', fields: ['title', 'sku', 'handle'] },
    ])
    expect(
      await variantsIn(content, { mapping: { Thing: 'title', Mine: 'price', Absent: 'sku' } }),
    ).toMatchObject([{ price: 2 }])
    expect(await causeOf(readSample(content, { mapping: { Mine: 'cost' } }))).toContain(
      '“cost”, which is not a field',
    )
  })

  test('has a label for each field, and knows their qualifiers', () => {
    expect(Object.keys(messages.fields).sort()).toEqual([...new Set(Object.values(FIELDS).flat())].sort())
    const fields = ['title:de', 'stock:A:B', 'option:Size', 'title:xx', 'price:de', 'email']
    expect(fields.filter((field) => isField('products', field))).toEqual(fields.slice(0, 3))
  })
})

describe('a row', () => {
  test('stays, with a warning, when a value is of no use', async () => {
    const { drafts, notes } = await readSample(
      `name,sku,price,sale price,ean,image\nTee,A,5,5,1.23E+12,a.jpg\nMug,A,,,,\nCup,A-2,1,,,\n${'é'.repeat(301)},,1,,,`,
    )
    expect(drafts.slice(0, 3).map(({ key, variants }) => [key, variants[0]?.freeSku])).toEqual([
      ['A', undefined],
      ['A#2', 'A-3'],
      ['A-2', undefined],
    ])
    expect(drafts[0]?.variants).toStrictEqual([
      { line: 2, sku: 'A', isSkuRepeated: true, price: 5, salePrice: null },
    ])
    expect(notes).toEqual([
      '2 warning sale_not_below_price',
      '2 warning mangled_barcode',
      '2 warning picture_not_on_web',
      '3 warning repeated_sku',
      '5 warning missing_sku',
      '5 warning shortened',
    ])
  })

  test('is left out, with its cause, when it cannot be used', async () => {
    const { drafts, notes } = await readSample(
      'sku,price\nA,ask\nB,12,50\n,3\nsku,price\nC,-1\nD,4\nTotal,19',
    )
    expect(drafts.map(({ key }) => key)).toEqual(['D'])
    expect(notes).toEqual([
      '2 error unreadable_price',
      '3 error too_many_cells',
      '4 error nameless_row',
      '5 error repeated_header',
      '6 error price_out_of_range',
      '8 error not_a_record',
    ])
  })

  test('gets options that tell it from its product’s other variants', async () => {
    const variants = await variantsIn('handle,sku,size,colour\na,1,S,red\na,2,S,Red\na,3,M,')
    expect(variants.map(({ options }) => options?.map(([, value]) => value).join())).toEqual([
      'S,red',
      'S,Red (2)',
      'M,–',
    ])
  })

  test('beyond a product’s 250th variant is an error', async () => {
    const rows = Array.from({ length: 700 }, (_, at) => `a,${at},${at}`)
    const { drafts, issues } = await readSample(`handle,sku,size\n${rows.join('\n')}`)
    expect([drafts[0]?.variants.length, issues.length]).toEqual([250, 450])
  })
})

test('products whose rows lie megabytes apart come out whole', async () => {
  const rows = Array.from(
    { length: 1200 },
    (_, at) => `p${at % 600},Tee,${at},${at},${'é'.padEnd(15_000, 'e')}`,
  )
  const { drafts } = await readSample(`handle,title,sku,size,description\n${rows.join('\n')}`, {
    limitMb: 50,
  })
  expect(
    drafts.filter((draft) => draft.variants.length === 2 && draft.texts.en?.description?.length === 15_000),
  ).toHaveLength(600)
})

describe('a dry run', () => {
  const describeSample = (content: string) =>
    withFile(content, (path) => describeFile(path, { kind: 'products', language: 'en', limitMb: 1 }))

  test('lists products, errors and warnings', async () => {
    expect(await describeSample('Name;SKU;Preis;Bestand\nCafé noir;A;12,50 €;3\nMug;B;ask;')).toEqual({
      format: 'table',
      products: [
        {
          handle: 'cafe-noir',
          title: 'Café noir',
          variants: [{ sku: 'A', price: 12.5, sale_price: null, currency: 'EUR', stock: 3 }],
          images: [],
        },
      ],
      errors: [{ line: 3, column: 'Preis', code: 'unreadable_price', message: '“ask” is not a price.' }],
      warnings: [],
    })
  })

  test('says how to answer an open question', async () => {
    expect(await causeOf(describeSample('sku;price\nA;1,800'))).toMatch(
      /“1,800” in the column “price”, line 2.*--decimal \./,
    )
    expect(await causeOf(describeSample('a;b\n1;2'))).toContain('--map "Column=field,…"')
  })
})
