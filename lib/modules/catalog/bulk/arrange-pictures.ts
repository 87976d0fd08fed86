import { and, asc, eq, notInArray, sql } from 'drizzle-orm'
import { amongIds } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { productImages, products, productVariants } from '../schema'
import { replaceImages } from '../services/product-links'

const MAX_PICTURES = 50

/** Sets a product's pictures from those that it has now, and gives variants theirs. Needs a transaction. */
export async function arrangePictures(
  ctx: StoreContext,
  productId: number,
  arrange: (mediaIds: number[]) => number[],
  shown: { mediaId: number; variantIds: number[] }[],
): Promise<void> {
  // The version tells someone who has the product open that its pictures changed.
  const locked = await ctx.db
    .update(products)
    .set({ version: sql`${products.version} + 1` })
    .where(eq(products.id, productId))
    .returning({ id: products.id })
  if (locked.length === 0) return
  const rows = await ctx.db
    .select()
    .from(productImages)
    .where(eq(productImages.productId, productId))
    .orderBy(asc(productImages.position))
  const mediaIds = arrange(rows.map(({ mediaId }) => mediaId)).slice(0, MAX_PICTURES)
  await replaceImages(ctx, productId, mediaIds)

  const show = (mediaId: number | null) => ctx.db.update(productVariants).set({ mediaId })
  const ofProduct = eq(productVariants.productId, productId)
  if (rows.some(({ mediaId }) => !mediaIds.includes(mediaId))) {
    await show(null).where(and(ofProduct, notInArray(productVariants.mediaId, mediaIds)))
  }
  for (const { mediaId, variantIds } of shown) {
    if (variantIds.length === 0 || !mediaIds.includes(mediaId)) continue
    await show(mediaId).where(and(ofProduct, amongIds(productVariants.id, variantIds)))
  }
}
