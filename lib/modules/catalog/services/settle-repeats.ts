import type { Language } from '@/lib/i18n/languages'
import { invalidField } from '@/lib/kernel/errors'
import { type ManagedProductView, type ProductChanges, TEXT_FIELDS } from '../shapes'

// A product shows some values twice: at its top, and in a translation or a variant. A client that reads it,
// edits one of the two and sends all of it back means the one that it edited.

const VARIANT_FIELDS = [
  'price',
  'sale_price',
  'sale_starts_at',
  'sale_ends_at',
  'sku',
  'gtin',
  'weight_grams',
  'measure_amount',
  'measure_unit',
] as const

function settleText(changes: ProductChanges, stored: ManagedProductView, language: Language): ProductChanges {
  const settled = { ...changes }
  for (const field of TEXT_FIELDS) {
    const [top, own] = [changes[field], changes.translations?.[language]?.[field]]
    if (top === undefined || own === undefined || own === top || own === stored[field]) continue
    if (top !== stored[field])
      throw invalidField(field, 'contradicted', { other: `translations.${language}.${field}` })
    settled[field] = undefined
  }
  return settled
}

function settleVariants(changes: ProductChanges, stored: ManagedProductView): ProductChanges {
  const variants = changes.variants?.map((variant) => ({ ...variant }))
  const [first] = variants ?? []
  if (!variants || !first) return changes
  const shown = { ...stored.variants[0], price: stored.price, sale_price: stored.sale_price }
  for (const field of VARIANT_FIELDS) {
    const top = changes[field]
    const isTaken = variants.some((variant) => variant[field] === undefined || variant[field] === top)
    if (top === undefined || top === shown[field] || isTaken) continue
    if (variants.length > 1) throw invalidField(field, 'per_variant')
    if (first[field] !== shown[field])
      throw invalidField(field, 'contradicted', { other: `variants.0.${field}` })
    Object.assign(first, { [field]: top })
  }
  return { ...changes, variants }
}

export const mayRepeat = (changes: ProductChanges) => Boolean(changes.variants || changes.translations)

export const settleRepeats = (
  changes: ProductChanges,
  stored: ManagedProductView,
  defaultLanguage: Language,
) => settleVariants(settleText(changes, stored, defaultLanguage), stored)
