import type { Cell } from '@/lib/documents/csv'
import type { Language } from '@/lib/i18n/languages'
import type { ProductRecord } from '@/lib/modules/catalog'
import type { StoredImage } from '@/lib/modules/cms'
import { toDecimal } from '@/lib/money/amounts'
import type { CategoryPaths } from './category-paths'

export interface VariantRow {
  product: ProductRecord
  variant: ProductRecord['variants'][number]
  /** By location. */
  stock: Record<string, number>
}

interface Layout {
  /** The store's default first. */
  languages: [Language, ...Language[]]
  optionCount: number
  locations: string[]
  categories: CategoryPaths
  currency: string
  addressOf(image: StoredImage): string
}

type Columns = Record<string, (row: VariantRow) => Cell>

const escaped = (item = '') => item.replace(/[\\|>]/g, '\\$&')

/** Items keep their places, so that lists run parallel. Only a list with no text at all is an empty cell. */
const paths = (items: (string | undefined)[][]) =>
  items.flat().some(Boolean) ? items.map((steps) => steps.map(escaped).join(' > ')).join(' | ') : ''

const list = (items: (string | undefined)[]) => paths(items.map((item) => [item]))

const onFirstRow =
  (read: (product: ProductRecord) => Cell) =>
  ({ product, variant }: VariantRow) =>
    variant === product.variants[0] ? read(product) : null

const merged = (columns: Columns[]): Columns => Object.assign({}, ...columns)

function textColumns(language: Language, categories: CategoryPaths): Columns {
  const text = (read: (texts: NonNullable<ProductRecord['translations'][Language]>) => Cell) =>
    onFirstRow(({ translations: { [language]: texts } }) => texts && read(texts))
  return {
    [`title:${language}`]: text((texts) => texts.title),
    [`description:${language}`]: text((texts) => (texts.description_html ? null : texts.description)),
    [`description_html:${language}`]: text((texts) => texts.description_html),
    [`categories:${language}`]: onFirstRow(({ categoryIds }) =>
      paths(categoryIds.map((id) => categories.get(id)?.map((name) => name[language]) ?? [])),
    ),
    [`image_alts:${language}`]: onFirstRow(({ images }) => list(images.map(({ alt }) => alt[language]))),
    [`seo_title:${language}`]: text((texts) => texts.seo_title),
    [`seo_description:${language}`]: text((texts) => texts.seo_description),
    [`safety_warnings:${language}`]: text((texts) => texts.safety_warnings),
  }
}

const optionColumns = (index: number): Columns => ({
  [`option${index + 1}_name`]: ({ product }) => product.optionNames[index],
  [`option${index + 1}_value`]: ({ variant }) => variant.optionValues[index],
})

const partyColumns = (name: string, key: 'manufacturer' | 'responsiblePerson'): Columns =>
  merged(
    (['name', 'address', 'contact'] as const).map((part) => ({
      [`${name}_${part}`]: onFirstRow((product) => product[key][part]),
    })),
  )

const inUtc = (time: string | null) => time && new Date(time).toISOString()

/** Stoa's own format, with the columns that merchants change most in front. */
export function productColumns({
  languages,
  optionCount,
  locations,
  categories,
  currency,
  addressOf,
}: Layout): Columns {
  const [main] = languages
  return {
    handle: ({ product }) => product.slug,
    [`title:${main}`]: onFirstRow((product) => product.translations[main]?.title),
    sku: ({ variant }) => variant.sku,
    ...merged(Array.from({ length: optionCount }, (_, index) => optionColumns(index))),
    price: ({ variant }) => toDecimal(variant.price, currency),
    sale_price: ({ variant: { plannedSalePrice: price } }) =>
      price === null ? null : toDecimal(price, currency),
    currency: () => currency,
    ...merged(locations.map((location) => ({ [`stock:${location}`]: ({ stock }) => stock[location] }))),
    is_active: onFirstRow((product) => product.isActive),
    gtin: ({ variant }) => variant.gtin,
    brand: onFirstRow((product) => product.brand),
    tags: onFirstRow((product) => list(product.tags)),
    images: onFirstRow((product) => list(product.images.map(addressOf))),
    variant_image({ product, variant }) {
      const image = product.images.find(({ id }) => id === variant.mediaId)
      return image && addressOf(image)
    },
    ...merged(languages.map((language) => textColumns(language, categories))),
    sale_starts_at: ({ variant }) => inUtc(variant.saleStartsAt),
    sale_ends_at: ({ variant }) => inUtc(variant.saleEndsAt),
    weight_grams: ({ variant }) => variant.weightGrams,
    measure_amount: ({ variant }) => variant.measureAmount,
    measure_unit: ({ variant }) => variant.measureUnit,
    condition: onFirstRow((product) => product.condition),
    tax_class: onFirstRow((product) => product.taxClass),
    min_quantity: onFirstRow((product) => product.minQuantity),
    max_quantity: onFirstRow((product) => product.maxQuantity),
    is_featured: onFirstRow((product) => product.isFeatured),
    is_digital: onFirstRow((product) => product.isDigital),
    ...partyColumns('manufacturer', 'manufacturer'),
    ...partyColumns('responsible_person', 'responsiblePerson'),
  }
}
