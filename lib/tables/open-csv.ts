import { type CsvLayout, csvRows } from './csv-rows'
import { readText } from './encodings'
import { type FoundHeader, filledCells, findHeader, firstRows, rowsBelow } from './find-header'
import type { Batches, KnowsColumn, Table } from './table'
import { UnreadableFile } from './unreadable-file'

const DELIMITERS = [',', ';', '\t', '|']

const SAMPLE_LENGTH = 100_000

type Text = () => AsyncIterable<string>

async function sampleOf(text: Text): Promise<string> {
  let sample = ''
  for await (const piece of text()) {
    sample += piece
    if (sample.length > SAMPLE_LENGTH) break
  }
  return sample
}

const merit = ({ known, alike, row }: FoundHeader) =>
  (filledCells(row) > 1 ? known * 1e6 + alike * 1e3 : known && 1) + Math.min(filledCells(row), 999)

async function findLayout(text: Text, knows: KnowsColumn) {
  const sample = await sampleOf(text)
  if (/^[\s,;|"]*$/.test(sample)) return undefined
  const stated = /^"?sep=([^\r\n"])/i.exec(sample)?.[1]
  let best: (FoundHeader & CsvLayout) | undefined
  for (const delimiter of stated ? [stated, ...DELIMITERS] : DELIMITERS) {
    const rows = await firstRows(csvRows([sample], { delimiter }))
    const found = findHeader(stated ? rows.filter((row) => row.line > 1) : rows, knows)
    if (found && (!best || merit(found) > merit(best))) best = { ...found, delimiter }
  }
  return best
}

/** A spreadsheet that expected another delimiter saves each line as one quoted cell. This gives the lines back. */
async function* unwrap(batches: Batches, delimiter: string): AsyncGenerator<string> {
  let line = 1
  for await (const rows of batches) {
    let text = ''
    for (const row of rows) {
      const cells = row.cells.slice(0, row.cells.findLastIndex(Boolean) + 1).join(delimiter)
      text += `${'\n'.repeat(Math.max(0, row.line - line))}${cells}\n`
      line = row.line + cells.split('\n').length
    }
    yield text
  }
}

async function findWrappedLayout(text: Text, knows: KnowsColumn) {
  if (!/^"[^\r\n]{3,20000}"[;,\t]*[\r\n]/.test(await sampleOf(text))) return undefined
  for (const delimiter of [';', ',', '\t']) {
    const [first] = await firstRows(csvRows(text(), { delimiter }))
    if (!first || filledCells(first) > 1 || first.cells[0]?.startsWith('"')) continue
    const inner = () => unwrap(csvRows(text(), { delimiter }), delimiter)
    const layout = await findLayout(inner, knows)
    if (layout && layout.known >= 2 && layout.row.line === 1) return { text: inner, layout }
  }
  return undefined
}

export async function openCsv(path: string, encoding: string, knows: KnowsColumn): Promise<Table> {
  const plain = () => readText(path, encoding)
  const { text, layout } = (await findWrappedLayout(plain, knows)) ?? {
    text: plain,
    layout: await findLayout(plain, knows),
  }
  if (!layout) throw new UnreadableFile({ reason: 'empty' })
  const { row, delimiter } = layout
  return {
    container: 'text',
    encoding,
    header: row.cells,
    rows: () => rowsBelow(row, csvRows(text(), { delimiter, width: row.cells.length })),
  }
}
