import { defined } from '../cells/defined'
import type { Entry } from '../cells/entry'
import { locationName, readQuantity } from '../cells/quantities'
import { measureUnit, toGrams, weightUnit } from '../cells/units'
import { inStockOrNot, isPlaceholder } from '../cells/words'
import type { VariantDraft } from '../drafts'
import { readPrices } from './prices'
import { MAX_SKU } from './sku-register'

const MAX_GRAMS = 100_000_000

/** A spreadsheet shows a long number as `1.23E+12`, and saves it so, without its last digits. */
const isMangled = (text: string) => /^\d([.,]\d+)?e\+\d+$/i.test(text)

function readGtin(entry: Entry): VariantDraft['gtin'] {
  const cell = entry.cell('gtin')
  if (!cell || isPlaceholder(cell.text) || cell.text === '0')
    return entry.layout.has('gtin') ? null : undefined
  if (isMangled(cell.text)) return entry.warn('mangled_barcode', cell)
  const digits = cell.text.replace(/[.,]0{1,2}$|[\s-]/g, '')
  return /^\d{8,14}$/.test(digits) ? digits : entry.warn('invalid_barcode', cell)
}

function readWeight(entry: Entry): VariantDraft['weightGrams'] {
  const cell = entry.cell('weight')
  if (!cell || isPlaceholder(cell.text)) return entry.layout.has('weight') ? null : undefined
  const number = entry.number(cell)
  // Shopify's grams are grams, whichever unit it displays.
  const label = number?.label || cell.source.qualifier || entry.text('weight_unit') || cell.source.unit
  const unit = label && weightUnit(label)
  const grams = number && unit ? toGrams(number.value, unit) : -1
  return grams >= 0 && grams <= MAX_GRAMS ? grams : entry.warn('unreadable_weight', cell)
}

function readMeasure(entry: Entry): Pick<VariantDraft, 'measureAmount' | 'measureUnit'> | undefined {
  const cell = entry.cell('measure_amount')
  const number = cell && entry.number(cell)
  if (!cell || number?.value === 0)
    return entry.layout.has('measure_amount') ? { measureAmount: null, measureUnit: null } : undefined
  const unit = measureUnit(number?.label || entry.text('measure_unit'))
  if (!number || !unit || number.value < 0.001 || number.value > 1_000_000)
    return entry.warn('unreadable_measure', cell)
  return { measureAmount: Math.round(number.value * 1000) / 1000, measureUnit: unit }
}

function readStock(entry: Entry): Pick<VariantDraft, 'stock' | 'stockAt' | 'inStock'> {
  const levels: [string, number][] = []
  let stock: number | undefined
  let inStock: boolean | undefined
  for (const cell of entry.cells('stock')) {
    const quantity = readQuantity(entry, cell)
    const { qualifier } = cell.source
    if (quantity === undefined) {
      inStock = inStockOrNot(cell.text)
      // WooCommerce writes `parent` for a variation whose product keeps the count.
      if (inStock === undefined && cell.text !== 'parent' && !isPlaceholder(cell.text))
        entry.warn('unreadable_stock', cell)
    } else if (qualifier) levels.push([locationName(entry, cell, qualifier), quantity])
    else stock ??= quantity
  }
  if (levels.length) return { stockAt: Object.fromEntries(levels) }
  if (stock !== undefined) return { stock }
  const stated = entry.cell('availability')
  // A home-made sheet may hold counts under “In stock”.
  const count = stated && /^\d{1,9}$/.test(stated.text) ? Number(stated.text) : 0
  if (count > 1) return { stock: count }
  return {
    inStock:
      inStock ?? entry.choice(stated, (text) => inStockOrNot(text.replace(/^https?:\/\/schema\.org\//, ''))),
  }
}

/** Undefined if the row is refused. Its options and picture depend on the product's other rows, and follow. */
export function draftVariant(entry: Entry, parent?: Entry): VariantDraft | undefined {
  const prices = readPrices(entry, parent)
  if (entry.isRefused) return undefined
  const sku = entry.fitted('sku', MAX_SKU)
  if (sku && isMangled(sku)) entry.warn('mangled_sku', 'sku')
  return defined({
    line: entry.line,
    sku,
    gtin: readGtin(entry),
    ...prices,
    weightGrams: readWeight(parent && !entry.cell('weight') ? parent : entry),
    ...readMeasure(entry),
    ...readStock(entry),
  })
}
