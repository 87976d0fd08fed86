import type { Party } from '@/lib/modules/catalog'
import { defined } from '../cells/defined'
import type { Entry } from '../cells/entry'
import { looseList, stoaList } from '../cells/lists'
import { decodeEntities } from '../cells/text'
import { activeOrNot, conditionOf, taxClassOf, yesOrNo } from '../cells/words'
import type { ProductDraft, VariantDraft } from '../drafts'
import type { Found, Rows } from './rows'

const MAX_TAGS = 50

const MAX_ORDER_QUANTITY = 9999

/** Vendure's `category:Electronics|brand:Apple`, each as a cell of its own. */
export function facets(rows: Rows, isWanted: (name: string) => boolean): Found[] {
  return rows.each('facets').flatMap((found) =>
    looseList(found.text, ['|']).flatMap((facet) => {
      const colon = facet.indexOf(':')
      const text = facet.slice(colon + 1).trim()
      return text && isWanted(facet.slice(0, Math.max(0, colon)).trim().toLowerCase())
        ? [{ ...found, text }]
        : []
    }),
  )
}

function readTags(rows: Rows): string[] | undefined {
  const { format } = rows.layout
  const split = (text: string) =>
    format === 'stoa'
      ? stoaList(text)
      : looseList(decodeEntities(text), format === 'table' ? undefined : [','])
  const cells = [...rows.each('tags'), ...facets(rows, (name) => name !== 'category' && name !== 'brand')]
  const tags = new Set(
    cells.flatMap((found) => split(found.text).map((tag) => found.entry.fit(found, 60, tag))),
  )
  tags.delete('')
  if (tags.size > MAX_TAGS) cells[0]?.entry.warn('too_many_items', cells[0], { maximum: MAX_TAGS })
  return tags.size ? [...tags].slice(0, MAX_TAGS) : rows.empty(['tags'], [])
}

function readParty(rows: Rows, party: 'manufacturer' | 'responsible_person'): Party | undefined {
  const parts = defined({
    name: rows.text(`${party}_name`, 200),
    address: rows.text(`${party}_address`, 500),
    contact: rows.text(`${party}_contact`, 254),
  })
  return Object.keys(parts).length ? parts : undefined
}

function readOrderLimits(rows: Rows) {
  const limit = (field: 'min_quantity' | 'max_quantity') => {
    const [found] = rows.each(field)
    if (!found) return rows.empty([field], null)
    const value = found.entry.number(found)?.value ?? -1
    const isValid = Number.isInteger(value) && value >= 0 && value <= MAX_ORDER_QUANTITY
    return isValid ? value || null : found.entry.warn('unknown_value', found)
  }
  const [minimum, maximum] = [limit('min_quantity'), limit('max_quantity')]
  const isCrossed = minimum && maximum && maximum < minimum
  if (isCrossed) rows.entries[0]?.warn('unknown_value', 'max_quantity')
  return { minQuantity: minimum === null ? 1 : minimum, maxQuantity: isCrossed ? undefined : maximum }
}

/** Shopify has a status and a switch, and either hides a product. */
function readIsActive(rows: Rows): boolean | undefined {
  const answers = rows.each('is_active').map((found) => found.entry.choice(found, activeOrNot))
  const isArchived = rows.choice('is_archived', yesOrNo)
  if (isArchived !== undefined) answers.push(!isArchived)
  return answers.includes(false) ? false : answers.find(Boolean)
}

const hasUnits = ({ stock = 0, stockAt = {} }: VariantDraft) =>
  [stock, ...Object.values(stockAt)].some((quantity) => quantity > 0)

function readIsDigital(rows: Rows, variants: Map<Entry, VariantDraft>): boolean | undefined {
  const stated = rows.choice('is_digital', yesOrNo)
  if (stated !== undefined || !rows.clears) return stated
  const answers = [...variants].map(([entry, variant]) => {
    const ships = entry.choice(entry.cell('requires_shipping'), yesOrNo)
    // As a digital product it would lose its stock, and sell without limit.
    if (ships === false && hasUnits(variant))
      return entry.warn('stocked_without_shipping', 'requires_shipping') ?? false
    if (ships !== undefined) return !ships
    const type = entry.text('row_type')
    if (/virtu/i.test(type) || /^downloadable$/i.test(type)) return true
    return type && entry.layout.format === 'woocommerce' ? false : undefined
  })
  return answers.includes(false) ? false : answers.find(Boolean)
}

function readBrand(rows: Rows) {
  const [found] = [...rows.each('brand'), ...facets(rows, (name) => name === 'brand')]
  if (!found) return rows.empty(['brand'], null)
  return (
    found.entry.fit(found, 100, rows.layout.format === 'stoa' ? found.text : decodeEntities(found.text)) ||
    null
  )
}

/** What a product has once, in any language. */
export const readDetails = (rows: Rows, variants: Map<Entry, VariantDraft>): Partial<ProductDraft> => ({
  brand: readBrand(rows),
  condition: rows.choice('condition', conditionOf),
  tags: readTags(rows),
  taxClass: rows.choice('tax_class', taxClassOf),
  ...readOrderLimits(rows),
  isActive: readIsActive(rows),
  isFeatured: rows.choice('is_featured', yesOrNo),
  isDigital: readIsDigital(rows, variants),
  manufacturer: readParty(rows, 'manufacturer'),
  responsiblePerson: readParty(rows, 'responsible_person'),
})
