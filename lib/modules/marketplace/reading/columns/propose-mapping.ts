import { currencyInHeader } from '../cells/currencies'
import { cleanText, shorten } from '../cells/text'
import { unknownField } from '../errors'
import { isField, splitField } from '../fields'
import type { Format, ReadOptions } from '../survey'
import { headerMeaning } from './header-meaning'
import { headerKey, type Meaning } from './vocabulary'

/** Several columns can feed these: all of them for a list, and otherwise the first that is filled. */
const SHARED = ['images', 'tags', 'categories', 'option', 'gtin', 'is_active', 'weight', 'phone']

const isShared = (text: string) => SHARED.includes(splitField(text).field)

export interface MappedColumn extends Meaning {
  name: string
}

/** Trimmed, and made unique and non-empty. */
export function columnNames(header: string[]): string[] {
  const taken = new Set<string>()
  return header.map((cell, at) => {
    const wanted = shorten(cleanText(cell).replace(/[\r\n]+/g, ' '), 200) || `#${at + 1}`
    let name = wanted
    for (let count = 2; taken.has(name); count++) name = `${wanted} (${count})`
    taken.add(name)
    return name
  })
}

/** Of a price for each currency: the store's, else the one that names none, else dollars or euros. */
function currencyRank(header: string, stores?: string): number {
  const currency = currencyInHeader(header, stores)
  if (!currency) return 0
  if (currency === stores) return -0.5
  return (stores ? 1000 : 0) + ({ USD: 0.1, EUR: 0.2 }[currency] ?? 0.3)
}

/** Headers whose meaning depends on the others in the file. */
function readTogether(columns: MappedColumn[], { kind }: ReadOptions, format: Format) {
  const keys = columns.map(({ name }) => headerKey(name))
  const has = (field: string) => columns.some((column) => column.field?.split(':')[0] === field)
  const remap = (key: RegExp, field: string | null) => {
    for (const [at, column] of columns.entries()) if (key.test(keys[at] ?? '')) column.field = field
  }
  if (kind === 'customers' && has('first_name') && !has('last_name'))
    remap(/^(nom|name|numm|naam)$/, 'last_name')
  if (kind === 'stock' && format === 'shopify' && !has('quantity') && keys.includes('coo'))
    for (const column of columns.slice(keys.indexOf('coo') + 1))
      column.field = `quantity:${shorten(column.name, 60)}`
  if (kind !== 'products' || format !== 'table') return
  if (has('variations') || keys.includes('attributesetcode')) remap(/^producttype$/, 'row_type')
  if (keys.includes('productinternalid')) remap(/^type$/, 'row_type')
  if (keys.includes('item') && keys.includes('name') && keys.includes('options')) remap(/^item$/, 'row_type')
  if (keys.includes('producttypenoneditable')) remap(/^producturl$/, 'handle')
  if (keys.includes('varianttitle') && !has('option_value')) remap(/^varianttitle$/, 'option:Variant')
  if (has('option_value')) remap(/^variationname$/, null)
  if (keys.includes('referencehandle') || keys.includes('token')) remap(/^itemtype$/, null)
  // Beside a regular price, a plain "price" is what is charged now.
  if (keys.includes('regularprice') && keys.includes('price') && !has('sale_price'))
    remap(/^regularprice$/, 'compare_at_price')
  if (!has('title') && has('description') && !has('handle')) remap(/^omschrijving$/, 'title')
}

/** Stoa's proposal with the merchant's corrections, which win over any other column for their field. */
export function proposeMapping(header: string[], format: Format, options: ReadOptions): MappedColumn[] {
  const { kind, mapping = {} } = options
  const columns = columnNames(header).map((name, at): MappedColumn => {
    const text = shorten(cleanText(header[at] ?? ''), 200)
    const { field = null, rank = 0 } = headerMeaning(kind, format, text) ?? {}
    return { name, field, rank: rank + (field?.endsWith('price') ? currencyRank(text, options.currency) : 0) }
  })
  readTogether(columns, options, format)
  const corrections = new Map(
    Object.entries(mapping).map(([name, field]) => [name.trim().toLowerCase(), field]),
  )
  const corrected = new Set<MappedColumn>()
  for (const column of columns) {
    const isExact = Object.hasOwn(mapping, column.name)
    const field = isExact ? mapping[column.name] : corrections.get(column.name.toLowerCase())
    if (field === undefined) continue
    if (field !== null && !isField(kind, field)) throw unknownField({ column: column.name, field })
    if (field !== column.field) column.rank = -1
    column.field = field
    corrected.add(column)
  }
  const taken = new Set([...corrected].map((column) => column.field))
  for (const column of columns.toSorted((a, b) => a.rank - b.rank)) {
    if (!column.field || corrected.has(column) || isShared(column.field)) continue
    // Shopify's stock file has a column for the count and, before it, one for what it was.
    if (taken.has(column.field) && headerKey(column.name) !== 'onhandcurrent') column.field = null
    taken.add(column.field)
  }
  return columns
}
