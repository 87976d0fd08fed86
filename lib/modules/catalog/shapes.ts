import { z } from 'zod'
import { imageShape } from '@/lib/modules/cms'
import { TAX_CLASSES } from '@/lib/modules/contracts'
import { stockQuantity } from '@/lib/modules/inventory'
import { amount, id, language, localTime, optionalText, text, time } from '@/lib/operations/fields'
import { CONDITIONS, MEASURE_UNITS } from './schema'

const orderQuantity = () => z.int().min(1).max(9999)

export const slug = () => text(100).regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, { error: 'slug' })

const saleTime = () =>
  localTime().nullable().describe('ISO 8601. Without an offset it is in the store’s time zone')

const party = () =>
  z.object({ name: optionalText(200), address: optionalText(500), contact: optionalText(254) })

const textFields = z.object({
  title: optionalText(300),
  description: optionalText(20_000).describe('Plain text. Giving it drops the formatting'),
  description_html: optionalText(100_000).describe('Cleaned on saving; `description` follows from it'),
  seo_title: optionalText(120),
  seo_description: optionalText(320),
  safety_warnings: optionalText(5000),
})

export const TEXT_FIELDS = textFields.keyof().options

export type TextChanges = z.output<typeof textFields>

const variantFields = z
  .object({
    sku: optionalText(100),
    gtin: optionalText(14).refine((gtin) => !gtin || /^\d{8,14}$/.test(gtin), { error: 'gtin' }),
    price: amount(),
    sale_price: amount().nullable(),
    sale_starts_at: saleTime(),
    sale_ends_at: saleTime(),
    weight_grams: z.int().min(0).max(100_000_000).nullable(),
    measure_amount: z
      .number()
      .min(0.001)
      .max(1_000_000)
      .nullable()
      .describe('For a price per kilogram, litre or metre'),
    measure_unit: z.enum(MEASURE_UNITS).nullable(),
    stock: stockQuantity().nullable().describe('Units at the default location; for a new variant only'),
  })
  .partial()

const variantInput = variantFields.extend({
  id: id().optional(),
  image_id: id().nullable().optional().describe('One of the product’s pictures'),
  options: z.record(text(60), text(100)).optional().describe('Such as {"Size": "M"}'),
})

export type VariantInput = z.output<typeof variantInput>

export const productChanges = variantFields.extend(
  z
    .object({
      ...textFields.shape,
      title: text(300).describe('In the store’s default language, as are the other texts here'),
      translations: z.partialRecord(language(), textFields).describe('An empty title removes that language'),
      version: z
        .int()
        .min(0)
        .describe('The one that was read: if the product has changed since, the answer is 409'),
      slug: slug().describe('The former one redirects to it'),
      tags: z.array(text(60)).max(50),
      manufacturer: party(),
      responsible_person: party(),
      brand: optionalText(100),
      condition: z.enum(CONDITIONS),
      tax_class: z.enum(TAX_CLASSES),
      min_quantity: orderQuantity(),
      max_quantity: orderQuantity().nullable(),
      is_active: z.boolean(),
      is_featured: z.boolean(),
      is_digital: z.boolean(),
      variants: z
        .array(variantInput)
        .max(250)
        .describe('The whole list: a variant that is left out is deleted'),
      image_ids: z.array(id()).max(50).describe('In order; the first is the primary picture'),
      category_ids: z.array(id()).max(50),
    })
    .partial().shape,
)

export type ProductChanges = z.output<typeof productChanges>

export const newProduct = productChanges.extend({ title: text(300) })

const availability = z.enum(['in stock', 'out of stock'])

const prices = {
  sale_price: z.number().nullable(),
  reference_price: z
    .number()
    .nullable()
    .describe('What a running sale may be shown against: the lowest price of the 30 days before it'),
  unit_price: z.object({ amount: z.number(), unit: z.enum(['kg', 'l', 'm', 'm2']) }).nullable(),
}

const texts = {
  title: z.string(),
  description: z.string().nullable(),
  description_html: z.string().nullable(),
  seo_title: z.string().nullable(),
  seo_description: z.string().nullable(),
  safety_warnings: z.string().nullable(),
}

const variantShape = z.object({
  id: id(),
  sku: z.string(),
  gtin: z.string().nullable(),
  title: z.string().nullable(),
  options: z.record(z.string(), z.string()),
  price: z.number(),
  ...prices,
  image_id: id().nullable(),
  weight_grams: z.int().nullable(),
  availability,
  total_inventory: z.int(),
  available_inventory: z.int(),
})

export const productShape = z.object({
  id: id(),
  store_id: id(),
  product_id: z.string().describe('The SKU of the first variant'),
  sku: z.string(),
  slug: z.string(),
  ...texts,
  brand: z.string().nullable(),
  tags: z.array(z.string()),
  manufacturer: party(),
  responsible_person: party(),
  price: z.number().describe('Of the variant that costs least'),
  ...prices,
  currency: z.string(),
  availability,
  condition: z.enum(CONDITIONS),
  is_featured: z.boolean(),
  is_active: z.boolean(),
  is_digital: z.boolean(),
  min_quantity: z.int(),
  max_quantity: z.int().nullable(),
  total_inventory: z.int(),
  available_inventory: z.int(),
  variants: z.array(variantShape),
  images: z.array(imageShape.extend({ is_primary: z.boolean() })),
  category_ids: z.array(id()),
  marketplace_product: z.object({
    title: z.string(),
    description: z.string().nullable(),
    image_link: z.string().nullable(),
    brand: z.string().nullable(),
    gtin: z.string().nullable(),
  }),
  created_at: time(),
})

/** Staff see a sale price whether or not its sale is on. */
export const managedProductShape = productShape.extend({
  version: z.int(),
  is_on_sale: z.boolean(),
  tax_class: z.enum(TAX_CLASSES),
  translations: z.partialRecord(language(), z.object(texts)),
  variants: z.array(
    variantShape.extend({
      sale_starts_at: time().nullable(),
      sale_ends_at: time().nullable(),
      measure_amount: z.number().nullable(),
      measure_unit: z.enum(MEASURE_UNITS).nullable(),
    }),
  ),
})

export const priceHistoryShape = z.object({
  currency: z.string(),
  periods: z.array(
    z.object({
      id: id(),
      variant_id: id(),
      sku: z.string(),
      price: z.number(),
      starts_at: time(),
      ends_at: time().nullable(),
    }),
  ),
})

export const bulkChange = z.object({
  ids: z.array(id()).min(1).max(100),
  action: z.enum([
    'publish',
    'unpublish',
    'delete',
    'add_category',
    'remove_category',
    'set_price',
    'change_price',
    'start_sale',
    'end_sale',
  ]),
  category_id: id().optional(),
  price: amount().nullish().describe('For set_price'),
  percent: z
    .number()
    .min(-99)
    .max(1000)
    .nullish()
    .describe('For change_price, up or down; for start_sale, the reduction'),
})

export const categoryChanges = z
  .object({
    name: text(100).describe('In the store’s default language'),
    translations: z.partialRecord(language(), optionalText(100)),
    // A list's `category` takes a slug or an id.
    slug: slug().regex(/\D/, { error: 'slug_is_number' }),
    parent_id: id().nullable(),
    position: z.int().min(0).max(10_000).describe('Among its siblings, from 0'),
  })
  .partial()

export const managedCategoryShape = z.object({
  id: id(),
  store_id: id(),
  parent_id: id().nullable(),
  depth: z.int(),
  position: z.int(),
  slug: z.string(),
  name: z.string(),
  translations: z.partialRecord(language(), z.string()),
  product_count: z.int().describe('Not counting its descendants’'),
})

export const categoryShape = z.object({
  id: id(),
  slug: z.string(),
  name: z.string(),
  get children() {
    return z.array(categoryShape)
  },
})
// It contains itself, so the OpenAPI document refers to it by name.
z.globalRegistry.add(categoryShape, { id: 'Category' })

export type ProductView = z.output<typeof productShape>
export type ManagedProductView = z.output<typeof managedProductShape>
export type Texts = ManagedProductView['translations']['en'] & object
export type ManagedCategory = z.output<typeof managedCategoryShape>
export type CategoryView = z.output<typeof categoryShape>
