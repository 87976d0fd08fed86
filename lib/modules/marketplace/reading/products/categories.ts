import type { Translations } from '@/lib/i18n/languages'
import { splitEscaped, unescapeItem } from '../cells/lists'
import { decodeEntities } from '../cells/text'
import type { Format } from '../survey'
import { facets } from './details'
import type { Found, Rows } from './rows'
import { languageOfColumn } from './texts'

type Path = Translations<string>[]

const [MAX_CATEGORIES, MAX_DEPTH, MAX_NAME] = [50, 6, 100]

/** Where other platforms put what has no category. */
const NO_CATEGORY = /^(uncategori[sz]ed|non class[ée]|unkategorisiert|default category|root catalog)$/i

/** Shopify and Google give one category to a cell, and its name may hold commas. */
function listSeparator(text: string, format: Format): string | undefined {
  if (format === 'stoa') return '|'
  if (format === 'woocommerce') return ','
  if (format !== 'table') return undefined
  const isOnePath = text.includes('>') && !/>[^,>]*,[^>]*>/.test(text)
  return ['\n', '|', ';', ...(isOnePath || /,\s[^,]*\s(&|and|et|und)\s/.test(text) ? [] : [','])].find(
    (sign) => text.includes(sign),
  )
}

function splitPaths(cell: string, format: Format): string[][] {
  const text = format === 'stoa' ? cell : decodeEntities(cell)
  const separator = listSeparator(text, format)
  // Magento and Squarespace write a path with slashes, but “Bags/Belts” is one name.
  const isSlashed = format === 'table' && !text.includes('>') && /^(\/|default category\/)|\s\/\s/i.test(text)
  const paths = (separator ? splitEscaped(text, separator) : [text]).map((path) =>
    splitEscaped(path, isSlashed ? '/' : '>').map(unescapeItem),
  )
  return format === 'stoa'
    ? paths
    : paths.map((steps) => steps.filter((step) => step && !NO_CATEGORY.test(step)))
}

function cellsOf(rows: Rows): Found[] {
  const named = rows.each('categories').sort((a, b) => a.source.index - b.source.index)
  if (named.length) return named
  const [top, ...below] = facets(rows, (name) => name === 'category')
  if (top) return [{ ...top, text: [top, ...below].map(({ text }) => text).join(' > ') }]
  // Google's categories may be given by number.
  return rows.each('fallback_category').filter(({ text }) => !/^\d+$/.test(text))
}

/** The columns of different languages run parallel: the nth path of each is the same category. */
export function readCategories(rows: Rows): Path[] | undefined {
  const { layout } = rows
  const cells = cellsOf(rows)
  const [subcategory] = rows.each('subcategory')
  const paths: Path[] = []
  const counts: Translations<number> = {}
  for (const found of cells) {
    const language = languageOfColumn(found.source, layout)
    for (const steps of splitPaths(found.text, layout.format).slice(0, 4 * MAX_CATEGORIES)) {
      const position = counts[language] ?? 0
      counts[language] = position + 1
      if (subcategory && !position && language === layout.options.language) steps.push(subcategory.text)
      if (steps.length > MAX_DEPTH) found.entry.warn('category_too_deep', found, { maximum: MAX_DEPTH })
      const path = paths[position] ?? []
      paths[position] = path
      for (const [depth, name] of steps.slice(0, MAX_DEPTH).entries())
        path[depth] = { ...path[depth], ...(name && { [language]: found.entry.fit(found, MAX_NAME, name) }) }
    }
  }
  const named = paths
    .map((path) => path.filter((step) => Object.keys(step).length))
    .filter((path) => path.length)
  const distinct = [...new Map(named.map((path) => [JSON.stringify(path), path])).values()]
  if (distinct.length > MAX_CATEGORIES)
    cells[0]?.entry.warn('too_many_items', cells[0], { maximum: MAX_CATEGORIES })
  return distinct.length ? distinct.slice(0, MAX_CATEGORIES) : rows.empty(['categories'], [])
}
