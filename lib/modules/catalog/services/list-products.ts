import { and, eq, inArray, like, sql } from 'drizzle-orm'
import { containing, ordering } from '@/db/queries'
import { foldText } from '@/lib/i18n/slugs'
import type { StoreContext } from '@/lib/kernel/context'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { productNotFound } from '../errors'
import { categories, productCategories, products, productTranslations, productVariants } from '../schema'
import { currentSalePrice, type LoadedProduct, loadProducts } from './load-products'
import { presentProduct } from './present-product'

interface Query extends Paging {
  sort: string
  search?: string
  category?: string
  is_featured?: boolean
  is_active?: boolean
}

const inCategory = (slugOrId: string) => sql`products.id in (
  with recursive tree as (
    select id from ${categories} where slug = ${slugOrId} or id::text = ${slugOrId}
    union select c.id from ${categories} c join tree on c.parent_id = tree.id)
  select product_id from ${productCategories} where category_id in (select id from tree))`

function filters({ search = '', category, is_featured, is_active }: Query) {
  const words = foldText(search).split(/\s+/).filter(Boolean).slice(0, 8)
  return and(
    ...words.map((word) => like(products.searchText, containing(word))),
    category ? inCategory(category) : undefined,
    is_featured === undefined ? undefined : eq(products.isFeatured, is_featured),
    is_active === undefined ? undefined : eq(products.isActive, is_active),
  )
}

const sortable = (ctx: StoreContext) => ({
  created_at: products.createdAt,
  price: sql`(select min(coalesce(${currentSalePrice(ctx)}, v.price)) from ${productVariants} v where v.product_id = products.id)`,
  title: sql`(select lower(t.title) from ${productTranslations} t where t.product_id = products.id
    order by t.language = ${ctx.language} desc, t.language = ${ctx.store.defaultLanguage} desc limit 1)`,
})

/** Two queries, whatever the size of the page. */
export async function findProducts(ctx: StoreContext, query: Query) {
  const where = filters(query)
  const order = ordering(query.sort, sortable(ctx), products.id)
  // The ids first, so that skipped rows are not loaded with their variants and pictures.
  const page = ctx.db
    .select({ id: products.id })
    .from(products)
    .where(where)
    .orderBy(...order)
    .offset(query.skip)
    .limit(query.limit)
  const [found, total] = await Promise.all([
    loadProducts(ctx, inArray(products.id, page), order),
    ctx.db.$count(products, where),
  ])
  return { found, ...pageOf(query, total) }
}

export async function listProducts(ctx: StoreContext, query: Query) {
  const { found, ...page } = await findProducts(ctx, query)
  return { products: found.map((product) => presentProduct(ctx, product)), ...page }
}

export async function getProduct(
  ctx: StoreContext,
  idOrSlug: number | string,
  onlyActive = false,
): Promise<LoadedProduct> {
  const key = typeof idOrSlug === 'number' ? eq(products.id, idOrSlug) : eq(products.slug, idOrSlug)
  const [product] = await loadProducts(ctx, key)
  if (!product || (onlyActive && !product.isActive)) throw productNotFound({ product_id: idOrSlug })
  return product
}
