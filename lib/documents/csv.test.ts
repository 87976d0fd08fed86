import { buffer } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { csvFile } from './csv'

const written = async (row, options?) =>
  String(
    await buffer(
      csvFile('a.csv', [row], Object.fromEntries(row.map((_, n) => [`c${n}`, (row) => row[n]])), options)
        .content,
    ),
  )

test('text that a spreadsheet would run gets an apostrophe, and so does text that has one', async () => {
  expect(
    (await written(['=1', ' +1', '-1', '@a', "'t Hoekje", -1.5, '123', true, null])).split('\r\n')[1],
  ).toBe(`'=1,' +1,'-1,'@a,''t Hoekje,-1.5,123,true,`)
})

test('digits that Excel would change get one too', async () => {
  expect((await written(['01067', '4006381333931', '0', '1718', 4006381333931])).split('\r\n')[1]).toBe(
    `'01067,'4006381333931,0,1718,4006381333931`,
  )
})

test('with semicolons, numbers alone get a decimal comma', async () => {
  expect(await written([12.5, '1.5', 'a;"b"\n'], { separator: 'semicolon' })).toBe(
    '\ufeffc0;c1;c2\r\n12,5;1.5;"a;""b""\n"\r\n',
  )
})

test('batches are fetched as the file is read, and no more once it is cancelled', async () => {
  let [fetched, isClosed] = [0, false]
  async function* batches() {
    try {
      for (; ++fetched; ) yield Array(1000).fill('x'.repeat(100))
    } finally {
      isClosed = true
    }
  }
  const reader = csvFile('a.csv', batches(), { text: (row) => row }).content.getReader()
  await reader.read()
  await reader.cancel()
  expect([fetched, isClosed]).toEqual([1, true])
})
