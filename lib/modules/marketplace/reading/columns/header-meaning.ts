import { isLanguage } from '@/lib/i18n/languages'
import { currencyInHeader } from '../cells/currencies'
import { weightUnit } from '../cells/units'
import { isField, splitField } from '../fields'
import type { Format, Kind } from '../survey'
import { CUSTOMER_HEADERS, STOCK_HEADERS } from './other-headers'
import { GOOGLE_HEADERS, SHOPIFY_HEADERS, WOOCOMMERCE_HEADERS } from './platform-headers'
import { PRODUCT_HEADERS } from './product-headers'
import { headerKey, headerWords, type Meaning, type Vocabulary } from './vocabulary'

const GENERAL = { products: PRODUCT_HEADERS, customers: CUSTOMER_HEADERS, stock: STOCK_HEADERS }

const PLATFORMS: Partial<Record<Format, Vocabulary>> = {
  shopify: SHOPIFY_HEADERS,
  woocommerce: WOOCOMMERCE_HEADERS,
  google: GOOGLE_HEADERS,
}

const NUMBERED_OPTIONS: [RegExp, string][] = [
  [/^(?:variant|product)?(?:option|attribute?|variation)(\d{1,3})(?:name|naam|type)$/, 'option_name'],
  [
    /^(?:variant|product)?(?:option|attribute?|variation)(\d{1,3})(?:values?|werte?|waarden?)$/,
    'option_value',
  ],
  [/^(?:(?:product)?optionname|nomdelattribut|nombredelatributo|nomedellattributo)(\d{1,3})$/, 'option_name'],
  [
    /^(?:optionvalue|productoptiondescription|valeurs?delattribut|valoresdelatributo|valoridellattributo)(\d{1,3})$/,
    'option_value',
  ],
]

const LANGUAGE_WORDS = new Map(
  Object.entries({
    en: 'english anglais englisch eng',
    fr: 'french francais franzosisch fra',
    de: 'german deutsch allemand deu',
    lb: 'luxembourgish letzebuergesch luxembourgeois lu',
  }).flatMap(([code, words]) => [code, ...words.split(' ')].map((word) => [word, code] as const)),
)

const PREFIXES = ['product', 'variant', 'variation', 'item', 'artikel', 'produkt', 'customer']

const after = (meaning: Meaning | undefined, ranks: number) =>
  meaning && { ...meaning, rank: meaning.rank + ranks }

/** Headers that are a field as Stoa writes it (`title:de`, `stock:SHOP`), or that hold a number or a name. */
function spelledOut(kind: Kind, header: string): string | undefined {
  const { field, qualifier = '' } = splitField(header)
  const base = field.trim().toLowerCase().replaceAll(' ', '_')
  const suffix =
    isLanguage(qualifier.toLowerCase()) && base !== 'stock' ? qualifier.toLowerCase() : qualifier.trim()
  const written = `${kind === 'stock' && base === 'stock' ? 'quantity' : base}:${suffix}`
  if (isField(kind, written)) return written
  if (kind !== 'products') return undefined
  const key = headerKey(header)
  for (const [pattern, option] of NUMBERED_OPTIONS) {
    const number = pattern.exec(key)?.[1]
    if (number) return `${option}:${Number(number)}`
  }
  const option = /^product_variation_option_\{?([^{}]{1,60})\}?$/i.exec(header)?.[1]
  const location = /^current quantity (.{1,60})$/i.exec(header)?.[1]
  return option ? `option:${option}` : location && `stock:${location}`
}

/** A known name with something beside it: `Title FR`, `Preis (€)`, `Weight in kg`, `Product Image 2`, `Active (0/1)`. */
function decorated(kind: Kind, header: string): Meaning | undefined {
  const words = headerWords(header.replace(/(?<=\p{L})(?=\d+$)/u, ' '))
  const find = (some: string[]): Meaning | undefined =>
    GENERAL[kind].get(some.join('')) ??
    (PREFIXES.includes(some[0] ?? '') ? after(GENERAL[kind].get(some.slice(1).join('')), 50) : undefined)
  const last = words.at(-1) ?? ''
  const stem = find(words.slice(0, ['in', 'en'].includes(words.at(-2) ?? '') ? -2 : -1))
  const qualifier = LANGUAGE_WORDS.get(last) ?? weightUnit(last)
  if (stem && qualifier && isField(kind, `${stem.field}:${qualifier}`))
    return { ...stem, field: `${stem.field}:${qualifier}` }
  if (stem?.field?.endsWith('price') && currencyInHeader(header)) return stem
  if (/^\d+$/.test(last) && ['images', 'tags', 'categories'].includes(stem?.field ?? '')) return stem
  return find(words) ?? after(find(headerWords(header.replace(/\([^()]*\)|\[[^[\]]*\]/g, ''))), 100)
}

export function headerMeaning(kind: Kind, format: Format, header: string): Meaning | undefined {
  const spelled = spelledOut(kind, header)
  if (spelled) return { field: spelled, rank: 0 }
  const key = headerKey(header)
  const own = kind === 'products' ? PLATFORMS[format]?.get(key) : undefined
  if (own) return own
  // Shopify's metafields and prices for other markets, and the nested elements of a feed.
  if (format === 'shopify' && /metafields|\s\/\s/i.test(header)) return undefined
  if (format === 'google' && header.includes('.')) return undefined
  const general = GENERAL[kind].get(key) ?? decorated(kind, header)
  return general?.field === 'option' && format !== 'table' ? undefined : after(general, 100)
}

/** For finding the header row, before the format is known. */
export const knowsColumn = (header: string) =>
  headerMeaning('products', 'table', header) !== undefined ||
  [CUSTOMER_HEADERS, STOCK_HEADERS, ...Object.values(PLATFORMS)].some((words) => words.has(headerKey(header)))
