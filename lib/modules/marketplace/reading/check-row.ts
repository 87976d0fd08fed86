import type { Row } from '@/lib/tables/table'
import { Entry } from './cells/entry'
import { cleanText, excerptOf } from './cells/text'
import type { Layout } from './columns/layout'

const isSame = (cell = '', name = '') => cell.trim().toLowerCase() === name.trim().toLowerCase()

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
  return entry
}
