import { isLanguage } from '@/lib/i18n/languages'
import type { Kind } from './survey'

/** What a column can be mapped to. Each has the label `marketplace.fields.{field}`. */
export const FIELDS = {
  products: [
    'title',
    'handle',
    'sku',
    'price',
    'sale_price',
    'compare_at_price',
    'currency',
    'stock',
    'availability',
    'description',
    'description_html',
    'short_description',
    'images',
    'variant_image',
    'image_alts',
    'image_position',
    'categories',
    'subcategory',
    'fallback_category',
    'tags',
    'facets',
    'brand',
    'gtin',
    'option',
    'option_name',
    'option_value',
    'group_id',
    'id',
    'parent',
    'row_type',
    'variations',
    'is_active',
    'is_archived',
    'is_featured',
    'is_digital',
    'requires_shipping',
    'condition',
    'tax_class',
    'sale_starts_at',
    'sale_ends_at',
    'sale_period',
    'discount_percent',
    'discount_amount',
    'discount_type',
    'on_sale',
    'surcharge',
    'weight',
    'weight_unit',
    'measure_amount',
    'measure_unit',
    'min_quantity',
    'max_quantity',
    'seo_title',
    'seo_description',
    'safety_warnings',
    'manufacturer_name',
    'manufacturer_address',
    'manufacturer_contact',
    'responsible_person_name',
    'responsible_person_address',
    'responsible_person_contact',
  ],
  customers: [
    'email',
    'first_name',
    'last_name',
    'full_name',
    'phone',
    'language',
    'is_active',
    'accepts_marketing',
    'tags',
    'company',
    'street',
    'house_number',
    'street_2',
    'postal_code',
    'city',
    'country',
  ],
  stock: ['sku', 'location', 'quantity'],
} as const satisfies Record<Kind, readonly string[]>

export type Field = (typeof FIELDS)[Kind][number]

/** These take a language after a colon: `title:de`. */
export const TRANSLATED_FIELDS: readonly Field[] = [
  'title',
  'description',
  'description_html',
  'short_description',
  'seo_title',
  'seo_description',
  'safety_warnings',
  'categories',
  'image_alts',
]

const isName = (text: string) => text.trim() !== '' && text.length <= 60

const isNumber = (text: string) => /^\d{1,3}$/.test(text)

const QUALIFIERS: Partial<Record<Field, (qualifier: string) => boolean>> = {
  ...Object.fromEntries(TRANSLATED_FIELDS.map((field) => [field, isLanguage])),
  stock: isName,
  quantity: isName,
  option: isName,
  option_name: isNumber,
  option_value: isNumber,
  weight: (unit) => ['g', 'kg', 'lb', 'oz'].includes(unit),
}

/** `stock:SHOP` is the field `stock` with the qualifier `SHOP`, which may itself hold colons. */
export function splitField(text: string): { field: string; qualifier?: string } {
  const colon = text.indexOf(':')
  return colon < 0 ? { field: text } : { field: text.slice(0, colon), qualifier: text.slice(colon + 1) }
}

export function isField(kind: Kind, text: string): boolean {
  const { field, qualifier } = splitField(text)
  const known = FIELDS[kind].find((candidate) => candidate === field)
  return known !== undefined && (qualifier === undefined || (QUALIFIERS[known]?.(qualifier) ?? false))
}
