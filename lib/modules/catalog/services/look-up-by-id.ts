import { inArray, sql } from 'drizzle-orm'
import { inLanguage } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { categories, productCategories, productTranslations } from '../schema'

/** Those of the products that are in one of the categories, or below one. */
export async function productsInCategories(ctx: StoreContext, productIds: number[], categoryIds: number[]) {
  const rows = await ctx.db.execute<{ product_id: number }>(sql`
    with recursive tree as (
      select id from ${categories} where ${inArray(categories.id, categoryIds)}
      union select c.id from ${categories} c join tree on c.parent_id = tree.id)
    select distinct product_id from ${productCategories}
    where ${inArray(productCategories.productId, productIds)} and category_id in (select id from tree)`)
  return rows.map((row) => row.product_id)
}

/** The names of products and categories, by id. Those that do not exist are left out. */
export async function catalogNames(ctx: StoreContext, productIds: number[], categoryIds: number[]) {
  const [titles, shelves] = await Promise.all([
    ctx.db
      .select({
        id: productTranslations.productId,
        name: sql<Record<string, string>>`json_object_agg(language, title)`,
      })
      .from(productTranslations)
      .where(inArray(productTranslations.productId, productIds))
      .groupBy(productTranslations.productId),
    ctx.db.select().from(categories).where(inArray(categories.id, categoryIds)),
  ])
  const named = (rows: typeof shelves | typeof titles) =>
    new Map(rows.map(({ id, name }) => [id, inLanguage(name, ctx) ?? '']))
  return { products: named(titles), categories: named(shelves) }
}
