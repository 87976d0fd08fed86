import { eq } from 'drizzle-orm'
import { amongIds } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { pageOf } from '@/lib/operations/fields'
import { productNotFound } from '../errors'
import { products } from '../schema'
import { findPage, type ProductSearch } from '../search/find-page'
import { type LoadedProduct, loadProducts } from './load-products'
import { presentProduct } from './present-product'

/** In the order of `ids`; those that do not exist are left out. */
async function loadInOrder(ctx: StoreContext, ids: number[]) {
  const onPage = amongIds(products.id, ids)
  const loaded = new Map((await loadProducts(ctx, onPage)).map((product) => [product.id, product]))
  return ids.flatMap((id) => loaded.get(id) ?? [])
}

/** The same few queries, whatever the size of the page. */
export async function findProducts(ctx: StoreContext, query: ProductSearch) {
  const { ids, total } = await findPage(ctx, query)
  return { found: await loadInOrder(ctx, ids), ...pageOf(query, total) }
}

/** Those of the products that are on sale, in the order given. */
export async function productsOnSale(ctx: StoreContext, ids: number[]) {
  const found = await loadInOrder(ctx, [...new Set(ids)])
  return found.filter(({ isActive }) => isActive).map((product) => presentProduct(ctx, product))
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
