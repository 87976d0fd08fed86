import type { Language } from '@/lib/i18n/languages'
import type { Cell, Entry } from '../cells/entry'
import { decodeEntities, shorten } from '../cells/text'
import type { Layout, Source } from '../columns/layout'
import { headerKey } from '../columns/vocabulary'
import type { VariantDraft } from '../drafts'
import { listedVariants } from './row-role'

const [MAX_NAME, MAX_VALUE, MAX_OPTIONS] = [60, 100, 30]

/** Stands for a value that a variant lacks while others have one. */
const NO_VALUE = '–'

/** A feed's attributes have English names whatever its language, and shoppers see an option's name. */
const NAMES = new Map<string, Record<Language, string>>([
  ['color', { en: 'Color', fr: 'Couleur', de: 'Farbe', lb: 'Faarf' }],
  ['size', { en: 'Size', fr: 'Taille', de: 'Größe', lb: 'Gréisst' }],
  ['material', { en: 'Material', fr: 'Matière', de: 'Material', lb: 'Material' }],
  ['pattern', { en: 'Pattern', fr: 'Motif', de: 'Muster', lb: 'Muster' }],
  ['gender', { en: 'Gender', fr: 'Sexe', de: 'Geschlecht', lb: 'Geschlecht' }],
  ['agegroup', { en: 'Age group', fr: 'Tranche d’âge', de: 'Altersgruppe', lb: 'Altersgrupp' }],
  ['variationname', { en: 'Variant', fr: 'Variante', de: 'Variante', lb: 'Variant' }],
])

const variantWord = ({ options }: Layout) => NAMES.get('variationname')?.[options.language] ?? 'Variant'

function nameOfColumn(source: Source, layout: Layout): string {
  if (source.qualifier) return source.qualifier.trim()
  const key = headerKey(source.name)
  return (
    ((layout.format === 'google' || key === 'variationname') && NAMES.get(key)?.[layout.options.language]) ||
    source.name
  )
}

/** Vendure's `size|colour` with `S|red`, and BigCommerce's `Name=Size|Value=S`. */
function unpack(names: string, values: string): [string, string][] {
  const labelled = [...values.matchAll(/Name=([^|]*)\|Value=(.*?)(?=Type=|\||$)/g)]
  if (labelled.length) return labelled.map(([, name = '', value = '']) => [name, value])
  return values.split('|').map((value, at) => [names.split('|')[at] ?? '', value])
}

const byNumber = ({ source: a }: Cell, { source: b }: Cell) =>
  Number(a.qualifier) - Number(b.qualifier) || a.index - b.index

/** An option's name may stand on one row only, so `names` carries it. `unnamed` gets the places of those without. */
function optionsOf(entry: Entry, names: Map<Source, string>, unnamed: Map<string, number>) {
  const { layout } = entry
  const options = new Map<string, string>()
  const add = (cell: Cell, name: string, value: string) => {
    if (!value.trim()) return
    const wanted = entry.fit(cell, MAX_NAME, name.trim() || variantWord(layout))
    const free = options.has(wanted) ? `${shorten(wanted, MAX_NAME - 5)} ${options.size + 1}` : wanted
    if (!name.trim() && cell.source.qualifier) unnamed.set(free, Number(cell.source.qualifier) - 1)
    if (options.size >= MAX_OPTIONS) entry.warn('too_many_items', cell, { maximum: MAX_OPTIONS })
    else options.set(free, entry.fit(cell, MAX_VALUE, value.trim()))
  }
  for (const cell of entry.cells('option_value').sort(byNumber)) {
    const name = names.get(cell.source) ?? ''
    if (
      layout.format !== 'stoa' &&
      /^default( title)?$/i.test(cell.text) &&
      /^(title|titre|titel|)$/i.test(name)
    )
      continue
    if (layout.format === 'woocommerce')
      add(cell, decodeEntities(name), decodeEntities(cell.text.replaceAll('\\,', ',')))
    else if (cell.source.qualifier) add(cell, name, cell.text)
    else for (const pair of unpack(name, shorten(cell.text, 4000))) add(cell, ...pair)
  }
  for (const cell of entry.cells('option').sort((a, b) => a.source.index - b.source.index))
    add(cell, nameOfColumn(cell.source, layout), cell.text)
  return options
}

function noteNames(entry: Entry, names: Map<Source, string>) {
  const columns = entry.layout.all('option_name')
  for (const [at, source] of entry.layout.all('option_value').entries()) {
    const column = source.qualifier
      ? columns.find(({ qualifier }) => qualifier === source.qualifier)
      : columns[at]
    const name = column && entry.at(column)
    if (name) names.set(source, name)
  }
}

/** Attributes that describe a product, as opposed to those that a shopper chooses among. */
function dropDescriptive(rows: Map<Entry, Map<string, string>>, first: Entry, hasParent: boolean) {
  const { format, options } = first.layout
  const all = [...rows.values()]
  const isAlone = rows.size === 1 && !hasParent
  const lists =
    format === 'woocommerce' ? !first.cell('parent') : format === 'google' && !first.cell('group_id')
  const always = ['color', 'size'].map((key) => NAMES.get(key)?.[options.language])
  for (const [name, value] of [...(all[0] ?? [])]) {
    const isConstant =
      format === 'google' && !always.includes(name) && all.every((other) => other.get(name) === value)
    // Etsy and Wix list on one row all the values that a product comes in.
    const isList = format === 'table' && isAlone && /;|\D,|,\D/.test(value)
    if (isList) first.warn('options_without_variants', 'option_value', { value: shorten(value, 80) })
    if ((isAlone && lists) || isConstant || isList) for (const other of all) other.delete(name)
  }
}

/** For variants that no option tells apart: their titles, else their SKUs, else numbers. */
function nameVariants(rows: Map<Entry, Map<string, string>>, first: Entry) {
  const entries = [...rows.keys()]
  const labels = (['title', 'sku'] as const)
    .map((field) => entries.map((entry) => shorten(entry.text(field), MAX_VALUE)))
    .find((texts) => texts.every(Boolean) && new Set(texts).size === texts.length)
  for (const [at, options] of [...rows.values()].entries())
    options.set(variantWord(first.layout), labels?.[at] ?? String(at + 1))
  first.warn('options_made_up')
}

/** Gives all variants the same option names, and no two the same values. `entries` are all the product's rows. */
export function assignOptions(variants: Map<Entry, VariantDraft>, entries: Entry[], parent?: Entry) {
  const [first] = variants.keys()
  if (!first) return
  const hasColumns = first.layout.has('option_value', 'option', 'variations')
  // A list of prices by handle and SKU says nothing about options.
  if (!hasColumns && (variants.size === 1 || !first.layout.has('title'))) return
  const listed = parent && listedVariants(parent)
  const [columnNames, unnamed] = [new Map<Source, string>(), new Map<string, number>()]
  // Sorting a file can put the row with the names below the others.
  for (const entry of entries.toReversed()) noteNames(entry, columnNames)
  const rows = new Map<Entry, Map<string, string>>()
  for (const entry of parent ? [parent, ...entries] : entries) {
    noteNames(entry, columnNames)
    if (!variants.has(entry)) continue
    const given = listed?.get(entry.text('sku'))?.slice(0, MAX_OPTIONS)
    const pairs = given?.map(([name, value]) => [shorten(name, MAX_NAME), shorten(value, MAX_VALUE)] as const)
    rows.set(entry, pairs ? new Map(pairs) : optionsOf(entry, columnNames, unnamed))
  }
  dropDescriptive(rows, first, parent !== undefined)
  const areMadeUp = rows.size > 1 && [...rows.values()].every((options) => !options.size)
  if (areMadeUp) nameVariants(rows, first)
  const names = [...new Set([...rows.values()].flatMap((options) => [...options.keys()]))].slice(
    0,
    MAX_OPTIONS,
  )
  const columns = first.layout.all('option_value').length + first.layout.all('option').length
  const seen = new Set<string>()
  for (const [entry, variant] of variants) {
    const options = names.map((name): [string, string] => [
      name,
      rows.get(entry)?.get(name) ?? entry.warn('missing_option', undefined, { name }) ?? NO_VALUE,
    ])
    const identity = () => {
      const values = options.map(([, value]) => value).join('\0')
      return first.layout.format === 'stoa' ? values : values.toLowerCase()
    }
    const last = options.at(-1)
    const stem = shorten(last?.[1] ?? '', MAX_VALUE - 6)
    for (let count = 2; last && seen.has(identity()); count++) last[1] = `${stem} (${count})`
    if (last && last[1] !== (rows.get(entry)?.get(last[0]) ?? NO_VALUE))
      entry.warn('repeated_options', undefined, { value: last[1] })
    seen.add(identity())
    variant.options = options
    const stated = (areMadeUp ? [] : names).map((name): [string | number, string] => [
      unnamed.get(name) ?? name,
      rows.get(entry)?.get(name) ?? '',
    ])
    if (String(stated) !== String(options)) variant.statedOptions = stated
    if (names.length >= columns) variant.mayLackOptions = true
  }
}
