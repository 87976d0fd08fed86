import { splitNumber } from '@/lib/tables/numbers'
import type { Row } from '@/lib/tables/table'
import { Entry } from './cells/entry'
import { cleanText, excerptOf } from './cells/text'
import type { Layout } from './columns/layout'

const isSame = (cell = '', name = '') => cell.trim().toLowerCase() === name.trim().toLowerCase()

const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt(summe)?|somme|totaal|totale)\s?:?$/i

/** What a row says if it is a sheet's total, or the fence around text that was copied from a chat. */
function remarkIn(cells: string[]): string | undefined {
  const first = cells.find((cell) => cell.trim())?.trim() ?? ''
  if (!TOTAL.test(first) && !/^```\w*$/.test(first)) return undefined
  return cells.every((cell) => !cell.trim() || cell.trim() === first || splitNumber(cell.trim()))
    ? first
    : undefined
}

/** A row as an entry, already refused if its cells cannot be trusted to stand in their columns. */
export function checkRow(row: Row, layout: Layout, header: string[], isDelimited: boolean): Entry {
  const entry = new Entry(row, layout)
  const { cells, flaw } = row
  const surplus =
    cells.length > header.length ? cells.slice(header.length).find((cell) => cell.trim()) : undefined
  if (flaw === 'unclosed_quote') {
    const isWhole = cells.length === header.length
    entry[isWhole ? 'warn' : 'refuse'](flaw)
  } else if (flaw === 'cut_short') entry.warn(flaw)
  else if (flaw && layout.format !== 'stoa') entry.warn(flaw)
  if (surplus) {
    const value = excerptOf(cleanText(surplus))
    if (isDelimited)
      entry.refuse('too_many_cells', undefined, { value, found: cells.length, expected: header.length })
    else entry.warn('cell_without_header', undefined, { value })
  }
  if (header.length > 1 && header.every((name, at) => isSame(cells[at], name)))
    entry.refuse('repeated_header')
  const value = remarkIn(cells)
  if (value) entry.refuse('not_a_record', undefined, { value: excerptOf(cleanText(value)) })
  return entry
}
