export interface CsvRecord {
  cells: string[]
  /** Where the next record begins. */
  end: number
  /** The line breaks inside its cells. */
  breaks: number
  /** A quote opened a cell, and the next one did not end it. */
  hasStrayQuote: boolean
  isUnclosed: boolean
}

/** What a quote in the middle of a quoted cell means: that the cell was never quoted, or nothing. */
type StrayQuotes = 'unquote' | 'keep'

const [QUOTE, SPACE, CR, LF] = [34, 32, 13, 10]

/** Long enough for a description with a picture pasted into it. */
export const MAX_CELL = 4_000_000

const MAX_STRAY_QUOTES = 200

function countBreaks(text: string): number {
  const mark = text.includes('\n') ? '\n' : '\r'
  let count = 0
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++
  return count
}

function skipSpaces(text: string, from: number): number {
  let at = from
  while (text.charCodeAt(at) === SPACE) at++
  return at
}

const endsCell = (code: number, delimiter: number) =>
  code === delimiter || code === LF || code === CR || Number.isNaN(code)

/** The position of the quote that ends the cell, or why there is none. */
function closingQuote(text: string, open: number, delimiter: number, strays: StrayQuotes) {
  let allowed = strays === 'keep' ? MAX_STRAY_QUOTES : 0
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    if (at - open > MAX_CELL) return 'unclosed'
    if (strays === 'keep' && text[at - 1] === '\\') continue
    if (strays === 'unquote' && text.charCodeAt(at + 1) === QUOTE) at++
    else if (endsCell(text.charCodeAt(skipSpaces(text, at + 1)), delimiter)) return at
    else if (allowed-- === 0) return at
  }
  return text.length - open > MAX_CELL ? 'unclosed' : 'more'
}

/** The record at `start`, or undefined if it may go on beyond the text that has arrived. */
export function parseRecord(
  text: string,
  start: number,
  { delimiter, isLast, strays }: { delimiter: number; isLast: boolean; strays: StrayQuotes },
): CsvRecord | undefined {
  const record: CsvRecord = { cells: [], end: start, breaks: 0, hasStrayQuote: false, isUnclosed: false }
  for (let at = start; ; at++) {
    const open = skipSpaces(text, at)
    let cell: string | undefined
    if (text.charCodeAt(open) === QUOTE) {
      const close = closingQuote(text, open, delimiter, strays)
      if (close === 'more' && !isLast) return undefined
      const after = typeof close === 'number' ? skipSpaces(text, close + 1) : -1
      if (typeof close === 'number' && endsCell(text.charCodeAt(after), delimiter)) {
        cell = text.slice(open + 1, close).replaceAll('""', '"')
        if (strays === 'keep') cell = cell.replaceAll('\\"', '"')
        record.breaks += countBreaks(cell)
        at = after
      } else {
        record.hasStrayQuote = true
        record.isUnclosed ||= typeof close !== 'number'
      }
    }
    if (cell === undefined) {
      const from = at
      while (!endsCell(text.charCodeAt(at), delimiter)) at++
      cell = text.slice(from, at)
      record.isUnclosed ||= text.charCodeAt(open) === QUOTE && !cell.includes('"', open - from + 1)
    }
    record.cells.push(cell)
    if (text.charCodeAt(at) === delimiter) continue
    if (at + 1 >= text.length && !isLast) return undefined
    record.end = at + (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF ? 2 : 1)
    return record
  }
}
