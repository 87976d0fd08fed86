import { asc, gt, max, sql } from 'drizzle-orm'
import { amongIds, amongTexts } from '@/db/queries'
import { LANGUAGES } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { products, productTranslations, productVariants } from '../schema'
import { type LoadedProduct, loadProducts } from '../services/load-products'

const BATCH_SIZE = 250

/** A product with all that belongs to it, as stored. */
export type ProductRecord = LoadedProduct

/** The whole catalogue, oldest first. No connection is held between batches. */
export async function* productRecords(ctx: StoreContext): AsyncIterable<ProductRecord[]> {
  for (let after = 0; ; ) {
    const page = await ctx.db
      .select({ id: products.id })
      .from(products)
      .where(gt(products.id, after))
      .orderBy(asc(products.id))
      .limit(BATCH_SIZE)
    const ids = page.map(({ id }) => id)
    if (ids.length === 0) return
    yield await loadProducts(ctx, amongIds(products.id, ids), [asc(products.id)])
    after = Math.max(...ids)
  }
}

/** With `lock`, nobody else changes them until the caller's transaction ends. */
export async function findRecords(ctx: StoreContext, ids: number[], { lock = false } = {}) {
  if (ids.length === 0) return []
  const chosen = amongIds(products.id, ids)
  if (lock) {
    await ctx.db
      .select({ id: products.id })
      .from(products)
      .where(chosen)
      .orderBy(asc(products.id))
      .for('no key update')
  }
  return loadProducts(ctx, chosen)
}

/** The products that have these slugs. */
export async function slugOwners(ctx: StoreContext, slugs: string[]): Promise<Map<string, number>> {
  const rows = await ctx.db
    .select({ slug: products.slug, id: products.id })
    .from(products)
    .where(amongTexts(products.slug, slugs))
  return new Map(rows.map(({ slug, id }) => [slug, id]))
}

/** The products whose variants have these SKUs. */
export async function skuOwners(ctx: StoreContext, skus: string[]): Promise<Map<string, number>> {
  const rows = await ctx.db
    .select({ sku: productVariants.sku, id: productVariants.productId })
    .from(productVariants)
    .where(amongTexts(productVariants.sku, skus))
  return new Map(rows.map(({ sku, id }) => [sku, id]))
}

/** The languages that any product has, and the most options. */
export async function catalogExtent(ctx: StoreContext) {
  const used = await ctx.db
    .selectDistinct({ language: productTranslations.language })
    .from(productTranslations)
  const [most] = await ctx.db.select({ count: max(sql`cardinality(${products.optionNames})`) }).from(products)
  return {
    languages: LANGUAGES.filter((language) => used.some((row) => row.language === language)),
    optionCount: Number(most?.count ?? 0),
  }
}
