import { detach } from '@/lib/tables/table'
import type { Cell, Entry } from './cells/entry'
import { locationName, readQuantity } from './cells/quantities'
import type { StockDraft } from './drafts'
import { issuesOf, type KindReader } from './kind-reader'

const MAX_SKU = 100

/** A count for each location's own column, and the first that is filled among the others. */
function countCells(entry: Entry): Cell[] {
  const cells = entry.cells('quantity')
  const general = cells.find(({ source }) => !source.qualifier)
  return cells.filter((cell) => cell.source.qualifier || cell === general)
}

function readCounts(entry: Entry, lines: Map<string, number>): StockDraft[] | undefined {
  const sku = entry.fitted('sku', MAX_SKU)
  if (!sku) return entry.refuse('sku_needed', 'sku')
  const filled = countCells(entry)
  if (!filled.length) return entry.refuse('quantity_needed', 'quantity')
  const cells = filled.filter(({ text }) => !/^not stocked$/i.test(text))
  if (!cells.length) return entry.warn('not_stocked', 'quantity')
  const drafts = new Map<string, StockDraft>()
  for (const cell of cells) {
    const quantity = readQuantity(entry, cell)
    if (quantity === undefined) return entry.refuse('unreadable_quantity', cell)
    const place = cell.source.qualifier ?? entry.text('location')
    const location = place ? locationName(entry, entry.cell('location') ?? cell, place) : undefined
    const key = `${sku}\0${location ?? ''}`
    const first = lines.get(key)
    if (first) return entry.refuse('repeated_count', 'sku', { first })
    drafts.set(key, { line: entry.line, sku, ...(location && { location }), quantity })
  }
  for (const key of drafts.keys()) lines.set(detach(key), entry.line)
  return [...drafts.values()]
}

export const stockReader = (): KindReader<'stock'> => ({
  needs: [['sku'], ['quantity']],
  start() {
    const lines = new Map<string, number>()
    return {
      read(entry) {
        const drafts = entry.isRefused ? [] : (readCounts(entry, lines) ?? [])
        return [...issuesOf(entry), ...drafts.map((draft) => ({ draft }))]
      },
    }
  },
})
