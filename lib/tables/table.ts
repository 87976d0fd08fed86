export interface Row {
  /** Where it begins, from 1. */
  line: number
  cells: string[]
  /** The positions of a workbook's cells that hold a number, whose decimal mark is therefore a point. */
  numeric?: number[]
  flaw?: 'unclosed_quote' | 'quote_spans_rows' | 'cut_short'
}

/** Rows come a few hundred at a time, which costs far fewer promises than one by one. */
export type Batches = AsyncIterable<Row[]>

export interface Table {
  container: 'text' | 'workbook' | 'feed'
  encoding: string | null
  header: string[]
  /** A workbook's sheets that are not read. */
  otherSheets?: string[]
  /** Those below the header that are not empty. Each call reads the file again. */
  rows(): Batches
}

/** Says whether a cell is a column name that the caller knows. */
export type KnowsColumn = (name: string) => boolean

export const MAX_COLUMNS = 2000

export const isBlank = (cells: string[]) => cells.every((cell) => !cell.trim())

/** V8 keeps a whole chunk of the file alive for as long as any slice of it is; this is a copy. */
export const detach = (text: string) => ` ${text}`.slice(1)
