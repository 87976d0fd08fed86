import type { Cell, Entry } from './entry'

const MAX_QUANTITY = 1_000_000_000

const PIECES = /^(|x|pcs?|pieces?|pi[èe]ces?|units?|unit[ée]s?|st|stk|st[üu]ck|stuks?|uds?|pz)\.?$/i

/** Units in stock. Undefined, without a word, if the cell holds no count. */
export function readQuantity(entry: Entry, cell: Cell): number | undefined {
  const number = entry.number(cell)
  if (!number || !PIECES.test(number.label) || number.value > MAX_QUANTITY) return undefined
  if (number.value < 0) entry.warn('negative_stock', cell)
  else if (!Number.isInteger(number.value)) entry.warn('fractional_stock', cell)
  return Math.max(0, Math.floor(number.value))
}

export const locationName = (entry: Entry, cell: Cell, name: string) =>
  entry.fit(cell, 60, name.trim().toUpperCase())
