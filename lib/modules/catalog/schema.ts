import { sql } from 'drizzle-orm'
import { boolean, check, integer, jsonb, numeric, text } from 'drizzle-orm/pg-core'
import { instant, language, money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Translations } from '@/lib/i18n/languages'
import { media } from '@/lib/modules/cms/schema'
import type { TaxClass } from '@/lib/modules/contracts'

export const CONDITIONS = ['new', 'refurbished', 'used'] as const

export const MEASURE_UNITS = ['g', 'kg', 'ml', 'cl', 'l', 'cm', 'm', 'm2'] as const

export interface Party {
  name?: string | null
  address?: string | null
  /** An email or a web address. */
  contact?: string | null
}

export const products = storeTable(
  'products',
  {
    slug: text().notNull(),
    brand: text(),
    condition: text({ enum: CONDITIONS }).notNull().default('new'),
    tags: text().array().notNull().default(sql`'{}'`),
    /** Such as Size and Colour. Each variant has its values in the same order. */
    optionNames: text().array().notNull().default(sql`'{}'`),
    taxClass: text().$type<TaxClass>().notNull().default('standard'),
    minQuantity: integer().notNull().default(1),
    maxQuantity: integer(),
    isActive: boolean().notNull().default(true),
    isFeatured: boolean().notNull().default(false),
    isDigital: boolean().notNull().default(false),
    manufacturer: jsonb().$type<Party>().notNull().default({}),
    /** In the EU, for a manufacturer outside it. */
    responsiblePerson: jsonb().$type<Party>().notNull().default({}),
    /** Counts changes, so that an edit of an older one can be refused. */
    version: integer().notNull().default(0),
    updatedBy: text(),
    ...timestamps(),
  },
  (table, keys) => [keys.unique(table.slug), keys.index(table.createdAt)],
)

/** Slugs that a product once had. One that another product has now is that product's. */
export const formerProductSlugs = storeTable(
  'former_product_slugs',
  { slug: text().notNull(), productId: reference().notNull() },
  (table, keys) => [
    keys.unique(table.slug),
    keys.index(table.productId),
    keys.belongsTo(table.productId, products),
  ],
)

export const productTranslations = storeTable(
  'product_translations',
  {
    productId: reference().notNull(),
    language: language().notNull(),
    title: text().notNull(),
    /** Always plain text, for search and feeds. */
    description: text(),
    /** Cleaned. Null for a description that was given as plain text. */
    descriptionHtml: text(),
    safetyWarnings: text(),
    seoTitle: text(),
    seoDescription: text(),
  },
  (table, keys) => [keys.unique(table.productId, table.language), keys.belongsTo(table.productId, products)],
  { isPart: true },
)

/** What is priced, stocked and sold. Every product has at least one. */
export const productVariants = storeTable(
  'product_variants',
  {
    productId: reference().notNull(),
    position: integer().notNull(),
    sku: text().notNull(),
    gtin: text(),
    optionValues: text().array().notNull().default(sql`'{}'`),
    price: money().notNull(),
    salePrice: money(),
    saleStartsAt: instant(),
    saleEndsAt: instant(),
    /** The lowest price of the 30 days before the sale. Null if it was not on offer then. */
    referencePrice: money(),
    weightGrams: integer(),
    /** For a price per kilogram, litre or metre. */
    measureAmount: numeric({ mode: 'number' }),
    measureUnit: text({ enum: MEASURE_UNITS }),
    mediaId: reference(),
  },
  (table, keys) => [
    keys.unique(table.sku),
    keys.index(table.productId),
    keys.belongsTo(table.productId, products),
    keys.index(table.saleStartsAt).where(sql`sale_starts_at is not null`),
    keys.index(table.saleEndsAt).where(sql`sale_ends_at is not null`),
    keys.index(table.mediaId).where(sql`media_id is not null`),
    keys.belongsTo(table.mediaId, media, 'no action'),
    check(
      'product_variants_prices',
      sql`price >= 0 and (sale_price is null or sale_price between 0 and price)`,
    ),
  ],
)

/** What a variant cost, and by its sale's dates will cost, while it is on offer. */
export const pricePeriods = storeTable(
  'price_periods',
  {
    variantId: reference().notNull(),
    price: money().notNull(),
    startsAt: instant().notNull(),
    endsAt: instant(),
  },
  (table, keys) => [
    keys.index(table.variantId, table.startsAt),
    keys.belongsTo(table.variantId, productVariants),
  ],
  { isPart: true },
)

/** The first by position is the primary picture. */
export const productImages = storeTable(
  'product_images',
  { productId: reference().notNull(), mediaId: reference().notNull(), position: integer().notNull() },
  (table, keys) => [
    keys.unique(table.productId, table.mediaId),
    keys.belongsTo(table.productId, products),
    keys.index(table.mediaId),
    keys.belongsTo(table.mediaId, media),
  ],
)

export const categories = storeTable(
  'categories',
  {
    parentId: reference(),
    slug: text().notNull(),
    formerSlugs: text().array().notNull().default([]),
    name: jsonb().$type<Translations<string>>().notNull(),
    position: integer().notNull().default(0),
    ...timestamps(),
  },
  (table, keys) => [keys.unique(table.slug), keys.belongsTo(table.parentId, table, 'no action')],
)

export const productCategories = storeTable(
  'product_categories',
  { productId: reference().notNull(), categoryId: reference().notNull() },
  (table, keys) => [
    keys.unique(table.productId, table.categoryId),
    keys.index(table.categoryId),
    keys.belongsTo(table.productId, products),
    keys.belongsTo(table.categoryId, categories),
  ],
  { isPart: true },
)
