import { z } from 'zod'
import { imageShape } from '@/lib/modules/cms'
import { TAX_CLASSES } from '@/lib/modules/contracts'
import { stockQuantity } from '@/lib/modules/inventory'
import { amount, id, language, optionalText, text, time } from '@/lib/operations/fields'
import { CONDITIONS } from './schema'

const orderQuantity = () => z.int().min(1).max(9999)

const variantFields = z
  .object({
    sku: optionalText(100),
    gtin: optionalText(14).refine((gtin) => !gtin || /^\d{8,14}$/.test(gtin), { error: 'gtin' }),
    price: amount(),
    sale_price: amount().nullable(),
    weight_grams: z.int().min(0).max(100_000_000).nullable(),
    stock: stockQuantity().nullable().describe('Units at the default location; for a new variant only'),
  })
  .partial()

const variantInput = variantFields.extend({
  id: id().optional(),
  options: z.record(text(60), text(100)).optional().describe('Such as {"Size": "M"}'),
})

export type VariantInput = z.output<typeof variantInput>

export const productChanges = variantFields.extend(
  z
    .object({
      title: text(300).describe('In the store’s default language'),
      description: optionalText(20_000),
      translations: z
        .partialRecord(language(), z.object({ title: optionalText(300), description: optionalText(20_000) }))
        .describe('An empty title removes that language'),
      slug: text(100).regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, { error: 'slug' }),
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

const variantShape = z.object({
  id: id(),
  sku: z.string(),
  gtin: z.string().nullable(),
  title: z.string().nullable(),
  options: z.record(z.string(), z.string()),
  price: z.number(),
  sale_price: z.number().nullable(),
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
  title: z.string(),
  description: z.string().nullable(),
  brand: z.string().nullable(),
  price: z.number().describe('Of the variant that costs least'),
  sale_price: z.number().nullable(),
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

export const managedProductShape = productShape.extend({
  tax_class: z.enum(TAX_CLASSES),
  translations: z.partialRecord(
    language(),
    z.object({ title: z.string(), description: z.string().nullable() }),
  ),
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
export type CategoryView = z.output<typeof categoryShape>
