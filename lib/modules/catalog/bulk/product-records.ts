import { asc, gt, max, sql } from 'drizzle-orm'
import type { PgColumn } from 'drizzle-orm/pg-core'
import { lookUp } from '@/db/bulk'
import { amongIds } from '@/db/queries'
import { LANGUAGES } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { formerProductSlugs, products, productTranslations, productVariants } from '../schema'
import { holdProducts } from '../services/find-sellables'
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
  if (lock) await holdProducts(ctx, ids, 'no key update')
  return loadProducts(ctx, amongIds(products.id, ids))
}

async function ownersOf(ctx: StoreContext, name: PgColumn, owner: PgColumn, names: string[]) {
  const rows = await ctx.db.execute<{ name: string; id: number }>(
    sql`select ${name} as name, ${owner} as id from ${lookUp(name, names)}`,
  )
  return new Map(rows.map(({ name, id }) => [name, id]))
}

/** The products that have these slugs or, failing that, once had them. */
export const slugOwners = async (ctx: StoreContext, slugs: string[]) =>
  new Map([
    ...(await ownersOf(ctx, formerProductSlugs.slug, formerProductSlugs.productId, slugs)),
    ...(await ownersOf(ctx, products.slug, products.id, slugs)),
  ])

/** The products whose variants have these SKUs. */
export const skuOwners = (ctx: StoreContext, skus: string[]) =>
  ownersOf(ctx, productVariants.sku, productVariants.productId, skus)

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
