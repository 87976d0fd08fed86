import { type CsvRecord, MAX_CELL, parseRecord } from './csv-record'
import { isBlank, type Row } from './table'
import { UnreadableFile } from './unreadable-file'

export interface CsvLayout {
  delimiter: string
  /** The header's number of cells, once it is known. It settles what a stray quote meant. */
  width?: number
}

const MAX_RECORD = 2 * MAX_CELL

/** Whether each line of a record would be a whole row without the quotes that join them. */
function looksLikeRows(source: string, { delimiter, width = 0 }: CsvLayout): boolean {
  const [first = '', ...others] = source.trimEnd().split(source.includes('\n') ? '\n' : '\r', 4)
  const cellsIn = (line: string) => line.split(delimiter, width + 1).length
  return (
    width > 1 &&
    others.length > 0 &&
    cellsIn(first) === width &&
    others.every((line) => cellsIn(line) >= width)
  )
}

function nextRecord(text: string, start: number, isLast: boolean, layout: CsvLayout): CsvRecord | undefined {
  const delimiter = layout.delimiter.charCodeAt(0)
  const record = parseRecord(text, start, { delimiter, isLast, strays: 'unquote' })
  if (!record?.hasStrayQuote || !layout.width) return record
  if (record.cells.length === layout.width && record.isUnclosed) return record
  // Some programs quote a cell without doubling the quotes inside it.
  const kept = parseRecord(text, start, { delimiter, isLast, strays: 'keep' })
  if (!kept) return record.cells.length === layout.width ? record : undefined
  const fits = kept.cells.length === layout.width && !kept.hasStrayQuote
  return fits && !looksLikeRows(text.slice(start, kept.end), layout) ? kept : record
}

async function* withEnd(pieces: AsyncIterable<string> | Iterable<string>) {
  yield* pieces
  yield null
}

/** The rows that are not empty. A quote that never closes costs its own row at most, never those after it. */
export async function* csvRows(
  pieces: AsyncIterable<string> | Iterable<string>,
  layout: CsvLayout,
): AsyncGenerator<Row[]> {
  let [text, line, wanted, fullRows, shortRows] = ['', 1, 0, 0, 0]
  for await (const piece of withEnd(pieces)) {
    text += piece ?? ''
    if (piece !== null && text.length < wanted) continue
    let rows: Row[] = []
    let at = 0
    while (at < text.length) {
      const record = nextRecord(text, at, piece === null, layout)
      if (!record) break
      if (!isBlank(record.cells)) {
        const row: Row = { line, cells: record.cells }
        const isShort = record.cells.length < (layout.width ?? 0)
        if (record.isUnclosed) row.flaw = 'unclosed_quote'
        else if (record.breaks && looksLikeRows(text.slice(at, record.end), layout))
          row.flaw = 'quote_spans_rows'
        else if (isShort && record.end > text.length && fullRows > 1 && !shortRows) row.flaw = 'cut_short'
        if (!isShort) fullRows++
        else if (fullRows) shortRows++
        rows.push(row)
      }
      line += record.breaks + 1
      at = record.end
      if (rows.length < 500) continue
      yield rows
      rows = []
    }
    text = text.slice(at)
    if (text.length > MAX_RECORD) throw new UnreadableFile({ reason: 'row_too_long', line })
    // An unfinished record is parsed again from its start, so waiting for twice as much keeps the time linear.
    wanted = text.length * 2
    yield rows
  }
}
