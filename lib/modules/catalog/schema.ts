import { sql } from 'drizzle-orm'
import { boolean, check, integer, jsonb, numeric, text } from 'drizzle-orm/pg-core'
import { instant, language, money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Translations } from '@/lib/i18n/languages'
import { media } from '@/lib/modules/cms/schema'
import type { TaxClass } from '@/lib/modules/contracts'

export const CONDITIONS = ['new', 'refurbished', 'used'] as const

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
    /** Titles, descriptions, brand and codes in every language, in lower case and without accents. */
    searchText: text().notNull().default(''),
    ...timestamps(),
  },
  (table, keys) => [keys.unique(table.slug), keys.index(table.createdAt)],
)

export const productTranslations = storeTable(
  'product_translations',
  {
    productId: reference().notNull(),
    language: language().notNull(),
    title: text().notNull(),
    description: text(),
    seoTitle: text(),
    seoDescription: text(),
  },
  (table, keys) => [keys.unique(table.productId, table.language), keys.belongsTo(table.productId, products)],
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
    weightGrams: integer(),
    /** For a price per kilogram, litre or metre. */
    measureAmount: numeric({ mode: 'number' }),
    measureUnit: text(),
    mediaId: reference(),
  },
  (table, keys) => [
    keys.unique(table.sku),
    keys.index(table.productId),
    keys.belongsTo(table.productId, products),
    keys.belongsTo(table.mediaId, media, 'no action'),
    check(
      'product_variants_prices',
      sql`price >= 0 and (sale_price is null or sale_price between 0 and price)`,
    ),
  ],
)

/** The first by position is the primary picture. */
export const productImages = storeTable(
  'product_images',
  { productId: reference().notNull(), mediaId: reference().notNull(), position: integer().notNull() },
  (table, keys) => [
    keys.unique(table.productId, table.mediaId),
    keys.belongsTo(table.productId, products),
    keys.belongsTo(table.mediaId, media),
  ],
)

export const categories = storeTable(
  'categories',
  {
    parentId: reference(),
    slug: text().notNull(),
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
)
