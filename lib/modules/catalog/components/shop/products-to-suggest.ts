import { readPublic } from '@/lib/next/read'
import type { InputOf } from '@/lib/operations/operation'
import { listProducts } from '../../api/storefront'
import type { ProductView } from '../../shapes'

const ROW = 4

/** A row of products in stock: those that `wanted` finds, filled up with the featured and then the newest ones. */
export async function productsToSuggest(wanted: InputOf<typeof listProducts>[] = [], exceptId?: number) {
  const found = new Map<number, ProductView>()
  for (const query of [...wanted, { is_featured: true }, {}]) {
    if (found.size >= ROW) break
    const { products } = await readPublic(listProducts, { ...query, in_stock: true, limit: ROW + 1 })
    for (const product of products) if (product.id !== exceptId) found.set(product.id, product)
  }
  return [...found.values()].slice(0, ROW)
}
