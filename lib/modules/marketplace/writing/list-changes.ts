import { toSnakeCase } from 'drizzle-orm/casing'
import { excerpt } from '@/lib/i18n/excerpt'
import { type ProductState, type VariantState, variantTitle } from '@/lib/modules/catalog'
import { toDecimal } from '@/lib/money/amounts'
import type { Change } from '../shapes'

type Fields = Record<string, unknown>

interface Naming {
  currency: string
  categoryName(id: number): string
}

const prefixed = (fields: object, name: (key: string) => string) =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [name(toSnakeCase(key)), value]))

function ownFields(state: ProductState, { categoryName }: Naming): Fields {
  const { id, slug, optionNames, texts, variants, categoryIds, manufacturer, responsiblePerson, ...own } =
    state
  return Object.assign(
    {},
    ...Object.entries(texts).map(([language, text]) => prefixed(text, (key) => `${key}:${language}`)),
    prefixed(own, (key) => key),
    prefixed(manufacturer, (key) => `manufacturer_${key}`),
    prefixed(responsiblePerson, (key) => `responsible_person_${key}`),
    { categories: categoryIds.map(categoryName) },
  )
}

function variantFields({ optionNames }: ProductState, variant: VariantState, { currency }: Naming): Fields {
  const { id, optionValues, price, salePrice, ...own } = variant
  return {
    ...prefixed(own, (key) => key),
    ...Object.fromEntries(optionNames.map((name, index) => [`option:${name}`, optionValues[index]])),
    price: toDecimal(price, currency),
    sale_price: salePrice && toDecimal(salePrice, currency),
  }
}

/** Short enough for a table's cell. */
export function shown(value: unknown): Change['before'] {
  if (typeof value === 'number' || typeof value === 'boolean') return value
  const text = typeof value === 'object' && value ? Object.values(value).filter(Boolean).join(', ') : value
  return text ? excerpt(String(text), 120).toWellFormed() : null
}

function differences(before: Fields, after: Fields, variant?: string): Change[] {
  const differs = (field: string) => String(before[field] ?? '') !== String(after[field] ?? '')
  return Object.keys({ ...before, ...after })
    .filter((field) => differs(field) && !(field.includes('_html') && differs(field.replace('_html', ''))))
    .map((field) => ({ field, variant, before: shown(before[field]), after: shown(after[field]) }))
}

export const variantName = ({ variants }: ProductState, variant: VariantState) =>
  variants.length > 1 ? (variantTitle(variant) ?? variant.sku) : undefined

/** What a merchant would want to check: of a changed product, every difference; of a new one, the gist. */
export function listChanges(before: ProductState | undefined, after: ProductState, naming: Naming): Change[] {
  const price = (variant: VariantState) => toDecimal(variant.salePrice ?? variant.price, naming.currency)
  if (!before) {
    const gist = {
      price: Math.min(...after.variants.map(price)),
      variants: after.variants.length > 1 ? after.variants.length : null,
      categories: after.categoryIds.map(naming.categoryName),
      is_active: after.isActive ? null : false,
    }
    return differences({}, gist)
  }
  return [
    ...differences(ownFields(before, naming), ownFields(after, naming)),
    ...after.variants.flatMap((variant, index) => {
      const was = before.variants[index]
      if (!was) return differences({}, { price: price(variant) }, variantName(after, variant))
      return differences(
        variantFields(before, was, naming),
        variantFields(after, variant, naming),
        variantName(after, variant),
      )
    }),
  ]
}
