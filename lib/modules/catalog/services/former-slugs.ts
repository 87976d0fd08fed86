import { eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { formerProductSlugs } from '../schema'
import { getProduct } from './list-products'

export async function rememberSlug(ctx: StoreContext, productId: number, slug: string): Promise<void> {
  await ctx.db
    .insert(formerProductSlugs)
    .values({ slug, productId })
    .onConflictDoUpdate({ target: [formerProductSlugs.storeId, formerProductSlugs.slug], set: { productId } })
}

/** The product on sale that has this slug or, failing that, once had it. */
export function getProductBySlug(ctx: StoreContext, slug: string) {
  return getProduct(ctx, slug, true).catch(async (error: unknown) => {
    if (!isAppError(error)) throw error
    const [former] = await ctx.db.select().from(formerProductSlugs).where(eq(formerProductSlugs.slug, slug))
    if (!former) throw error
    return getProduct(ctx, former.productId, true)
  })
}
