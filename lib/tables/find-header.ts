import type { Batches, KnowsColumn, Row } from './table'

const ROWS_SEARCHED = 30

const CELLS_SEARCHED = 40

const MAX_NAME = 200

export interface FoundHeader {
  row: Row
  /** How many of its names the caller knows. */
  known: number
  /** How many of the first rows have as many cells. */
  alike: number
}

export const filledCells = (row: Row) => row.cells.filter((cell) => cell.trim()).length

export async function firstRows(batches: Batches): Promise<Row[]> {
  const rows: Row[] = []
  for await (const batch of batches) if (rows.push(...batch.slice(0, ROWS_SEARCHED)) >= ROWS_SEARCHED) break
  return rows.slice(0, ROWS_SEARCHED)
}

/** The first wide row, below any title and notes, unless another has more names that the caller knows. */
export function findHeader(rows: Row[], knows: KnowsColumn): FoundHeader | undefined {
  const widest = Math.max(...rows.map(filledCells))
  const firstWide = rows.find((row) => filledCells(row) > widest * 0.6)
  if (!firstWide) return undefined
  const isName = (cell: string) => cell.length > 0 && cell.length < MAX_NAME && knows(cell)
  const knownIn = (row: Row) => new Set(row.cells.slice(0, CELLS_SEARCHED).filter(isName)).size
  let best = { row: firstWide, known: knownIn(firstWide) }
  for (const row of rows) {
    if (row.line > firstWide.line && best.known >= 3) break
    const known = knownIn(row)
    const isBetter = row.line < best.row.line ? known >= best.known : known > best.known
    if (isBetter && known >= 2) best = { row, known }
  }
  return { ...best, alike: rows.filter((row) => row.cells.length === best.row.cells.length).length }
}

export async function* rowsBelow(header: Row, batches: Batches): Batches {
  for await (const rows of batches) yield rows.filter((row) => row.line > header.line)
}
