import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { csvRows } from './csv-rows'
import { numberValue, splitNumber } from './numbers'
import { openTable } from './open-table'
import { withFile, workbookOf, zipOf } from './sample-files'
import { Shelf } from './shelf'
import type { Batches, Row } from './table'

async function gather(batches: Batches) {
  const rows: Row[] = []
  for await (const batch of batches) rows.push(...batch)
  return rows
}

const read = (content: string | Buffer) =>
  withFile(content, async (path) => {
    const table = await openTable(path, {
      limitBytes: 2 ** 20,
      knows: (name) => /^(name|price|note)$/.test(name),
    })
    const rows = await gather(table.rows())
    return { ...table, rows, cells: [table.header, ...rows.map((row) => row.cells)] }
  })

describe('delimited text', () => {
  const text = 'name,price\nCafé,5 €\n'
  const wide = Buffer.from(`\ufeff${text}`, 'utf16le')

  test.each([
    ['a byte order mark', `\ufeff${text}`],
    ['UTF-16', wide],
    ['UTF-16 without a mark', wide.subarray(2)],
    ['big-endian UTF-16', Buffer.from(wide).swap16()],
    ['Windows-1252', Buffer.from('name,price\nCaf\xe9,5 \x80\n', 'latin1')],
    ['Mac Roman', Buffer.from('name,price\rCaf\x8e,5 \xdb\r', 'latin1')],
    ['a Windows byte in UTF-8', Buffer.from('name,price\nCaf\xc3\xa9,5 \x80\n', 'latin1')],
    ['semicolons and CRLF', 'name;price\r\nCafé;5 €'],
    ['tabs', text.replaceAll(',', '\t')],
    ['a sep= line', 'sep=;\nname;price\nCafé;5 €'],
    ['a title and empty rows', `Prices, spring\n\n,\n${text}\n,\n`],
    ['padded quotes', 'name,price\n "Café" ,5 €'],
    ['each line wrapped in one cell', '"name,price";;\n"""Café"",5 €";;\n'],
  ])('reads the same with %s', async (_, content) => {
    expect((await read(content)).cells).toEqual([
      ['name', 'price'],
      ['Café', '5 €'],
    ])
  })

  test('finds the encoding of a file whose first accent comes late', async () => {
    const { cells } = await read(
      Buffer.from(`name,price\n${'a,1\n'.repeat(40_000)}\x84Fu\xdf\x93,2`, 'latin1'),
    )
    expect(cells.at(-1)).toEqual(['„Fuß“', '2'])
  })

  test('keeps bare quotes, and quotes that were not doubled', async () => {
    const { cells } = await read('name,price\n5" nail,1\n"Big" lamp,2\n"a 5" nail, long",3\n"a \\"b\\", c",4')
    expect(cells.slice(1).map(([name]) => name)).toEqual([
      '5" nail',
      '"Big" lamp',
      'a 5" nail, long',
      'a "b", c',
    ])
  })

  test.each(['Desk', '"Desk, oak"'])(
    'does not let an unclosed quote swallow the row with %s',
    async (next) => {
      const { rows } = await read(`name,price\n"Lamp,1\n${next},2\nChair,3\n`)
      expect(rows.map(({ line, flaw }) => [line, flaw])).toEqual([
        [2, 'unclosed_quote'],
        [3, undefined],
        [4, undefined],
      ])
    },
  )

  test('marks rows that two stray quotes join, and a last row that is cut short', async () => {
    const { rows } = await read('name,price\n"Lamp,1\nNail 5",2\nDesk,3\nCha')
    expect(rows.map(({ flaw }) => flaw)).toEqual(['quote_spans_rows', undefined, 'cut_short'])
  })

  test('reads any well-formed file exactly, wherever its pieces end', async () => {
    const cell = fc.string({ unit: fc.constantFrom('a', ',', '"', '\n', '\r\n', ' ', '\\'), maxLength: 6 })
    const table = fc.array(fc.tuple(fc.constant('x'), cell, cell), { maxLength: 6 })
    const property = fc.asyncProperty(table, fc.integer({ min: 1, max: 9 }), async (cells, size) => {
      const csv = cells
        .map((row) => `${row.map((value) => `"${value.replaceAll('"', '""')}"`).join()}\r\n`)
        .join('')
      const rows = await gather(
        csvRows(csv.match(new RegExp(`.{1,${size}}`, 'gs')) ?? [], { delimiter: ',', width: 3 }),
      )
      expect(rows.map((row) => row.cells)).toEqual(cells)
    })
    await fc.assert(property, { seed: 1, numRuns: 500 })
  })
})

describe('a workbook', () => {
  test('is read from its first sheet with known columns, with numbers as they are shown', async () => {
    const sheets = {
      Help: [['Fill in the list']],
      List: [['Spring'], [], ['name', 'note', 'price'], ['Lamp', null, 19.9]],
    }
    const { rows, otherSheets } = await read(zipOf(workbookOf(sheets)))
    expect(rows).toEqual([{ line: 4, cells: ['Lamp', '', '19.9'], numeric: [2] }])
    expect(otherSheets).toEqual(['Help'])
  })

  test('is refused if it unpacks to more than the limit, whatever its directory says', async () => {
    const parts = workbookOf({ List: [['name', 'a'.repeat(2 ** 21)]] })
    await expect(read(zipOf(parts))).rejects.toThrow('too_large')
    await expect(read(zipOf(parts, 100))).rejects.toThrow('damaged_workbook')
  })
})

test.each([
  ['12,50', 12.5, ''],
  ['1.234,50 €', 1234.5, '€'],
  ['1\u202f234.50', 1234.5, ''],
  ['12.50 EUR', 12.5, 'EUR'],
  ["CHF 1'234.50", 1234.5, 'CHF'],
  ['$1,234,567', 1234567, '$'],
  ['12,-', 12, ''],
  ['12€50', 12.5, '€'],
  ['.5 kg', 0.5, 'kg'],
  ['-3', -3, ''],
  ['5E-3', 0.005, ''],
])('%s is a number', (text, value, label) => {
  const written = splitNumber(text)
  expect([written && numberValue(written, '.'), written?.label]).toEqual([value, label])
})

test.each(['12-15', '1,2,3', '12 50', 'free', '1.2.2027'])('%s is not a number', (text) => {
  expect(splitNumber(text)).toBeUndefined()
})

test('a shelf gives back what went beyond its memory', () => {
  const shelf = new Shelf(5)
  const texts = ['one', 'zwölf', '', '€uro', 'x']
  expect(texts.map((text) => shelf.put(text)).map((id) => shelf.take(id))).toEqual(texts)
  expect(shelf.hasSpilled).toBe(true)
  shelf.close()
})
