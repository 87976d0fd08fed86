import { eq } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { syncStockItems } from '@/lib/modules/inventory'
import { productNotFound } from '../errors'
import { products } from '../schema'

/** Frees the slug and the SKUs. Orders keep their own copies, so they stay whole. */
export function deleteProduct(ctx: StoreContext, id: number): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const deleted = await ctx.db.delete(products).where(eq(products.id, id)).returning({ id: products.id })
    if (deleted.length === 0) throw productNotFound({ product_id: id })
    await syncStockItems(ctx, id, [])
  })
}
