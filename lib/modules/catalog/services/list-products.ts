import { eq, sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { pageOf } from '@/lib/operations/fields'
import { productNotFound } from '../errors'
import { products } from '../schema'
import { findPage, type ProductSearch } from '../search/find-page'
import { type LoadedProduct, loadProducts } from './load-products'
import { presentProduct } from './present-product'

/** The same few queries, whatever the size of the page. */
export async function findProducts(ctx: StoreContext, query: ProductSearch) {
  const { ids, total } = await findPage(ctx, query)
  // One parameter, so that pages of every size share a prepared statement.
  const onPage = sql`${products.id} = any (string_to_array(${ids.join()}, ',')::bigint[])`
  const loaded = new Map((await loadProducts(ctx, onPage)).map((product) => [product.id, product]))
  return { found: ids.flatMap((id) => loaded.get(id) ?? []), ...pageOf(query, total) }
}

export async function listProducts(ctx: StoreContext, query: ProductSearch) {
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
