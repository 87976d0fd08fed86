import { getTableColumns, type SQL, sql } from 'drizzle-orm'
import type { Translations } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { mediaImages, type StoredImage } from '@/lib/modules/cms'
import { stockAvailability } from '@/lib/modules/inventory'
import {
  type MEASURE_UNITS,
  productCategories,
  productImages,
  products,
  productTranslations,
  productVariants,
} from '../schema'
import type { Texts } from '../shapes'

export interface LoadedVariant {
  id: number
  sku: string
  gtin: string | null
  optionValues: string[]
  price: number
  /** Null outside the sale's dates. */
  salePrice: number | null
  /** The same, whatever the dates. */
  plannedSalePrice: number | null
  saleStartsAt: string | null
  saleEndsAt: string | null
  referencePrice: number | null
  weightGrams: number | null
  measureAmount: number | null
  measureUnit: (typeof MEASURE_UNITS)[number] | null
  mediaId: number | null
  quantity: number
  available: number
}

/** A variant's sale price, if its sale is on; for a query in which the variant is `v`. */
export const currentSalePrice = (ctx: StoreContext) =>
  sql`case when tstzrange(v.sale_starts_at, v.sale_ends_at) @> ${ctx.now().toISOString()}::timestamptz then v.sale_price end`

const translations = sql<Translations<Texts>>`(
  select coalesce(json_object_agg(t.language, json_build_object('title', t.title, 'description', t.description,
    'description_html', t.description_html, 'seo_title', t.seo_title, 'seo_description', t.seo_description,
    'safety_warnings', t.safety_warnings)), '{}')
  from ${productTranslations} t where t.product_id = products.id)`

const images = sql<StoredImage[]>`(
  select coalesce(json_agg(m.image order by i.position), '[]')
  from ${productImages} i join ${mediaImages} m on m.id = i.media_id where i.product_id = products.id)`

const categoryIds = sql<number[]>`(
  select coalesce(json_agg(c.category_id order by c.id), '[]') from ${productCategories} c where c.product_id = products.id)`

const variants = (ctx: StoreContext) => sql<[LoadedVariant, ...LoadedVariant[]]>`(
  select json_agg(json_build_object(
    'id', v.id, 'sku', v.sku, 'gtin', v.gtin, 'optionValues', v.option_values, 'price', v.price,
    'salePrice', ${currentSalePrice(ctx)}, 'plannedSalePrice', v.sale_price, 'saleStartsAt', v.sale_starts_at,
    'saleEndsAt', v.sale_ends_at, 'referencePrice', v.reference_price, 'weightGrams', v.weight_grams,
    'measureAmount', v.measure_amount, 'measureUnit', v.measure_unit, 'mediaId', v.media_id,
    'quantity', coalesce(a.quantity, 0), 'available', coalesce(a.available, 0)) order by v.position)
  from ${productVariants} v left join ${stockAvailability} a on a.variant_id = v.id where v.product_id = products.id)`

/** Products with all that belongs to them, in one query however many there are. */
export function loadProducts(ctx: StoreContext, where: SQL | undefined, order: SQL[] = []) {
  return ctx.db
    .select({ ...getTableColumns(products), translations, images, categoryIds, variants: variants(ctx) })
    .from(products)
    .where(where)
    .orderBy(...order)
}

export type LoadedProduct = Awaited<ReturnType<typeof loadProducts>>[number]
