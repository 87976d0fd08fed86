import { eq, sql } from 'drizzle-orm'
import { onViolation } from '@/db/queries'
import { requirePermission, staffOf } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { categoryNotFound, imageNotFound, productNotFound } from '../errors'
import { productCategories, productImages, products, productVariants } from '../schema'

export async function replaceImages(ctx: StoreContext, productId: number, mediaIds: number[]): Promise<void> {
  await ctx.db.delete(productImages).where(eq(productImages.productId, productId))
  const rows = [...new Set(mediaIds)].map((mediaId, position) => ({ productId, mediaId, position }))
  if (rows.length === 0) return
  await onViolation(ctx.db.insert(productImages).values(rows), { product_images_media_id_fk: imageNotFound })
}

export async function replaceCategories(
  ctx: StoreContext,
  productId: number,
  categoryIds: number[],
): Promise<void> {
  await ctx.db.delete(productCategories).where(eq(productCategories.productId, productId))
  const rows = [...new Set(categoryIds)].map((categoryId) => ({ productId, categoryId }))
  if (rows.length === 0) return
  await onViolation(ctx.db.insert(productCategories).values(rows), {
    product_categories_category_id_fk: categoryNotFound,
  })
}

export async function appendProductImage(
  ctx: StoreContext,
  productId: number,
  mediaId: number,
): Promise<void> {
  // This is reached through the upload, whose own permission says nothing about products.
  requirePermission(ctx.actor, 'products.manage')
  // Someone who has the product open would otherwise save it without this picture.
  await ctx.db
    .update(products)
    .set({ version: sql`${products.version} + 1`, updatedBy: staffOf(ctx).userName })
    .where(eq(products.id, productId))
  const position = sql`(select coalesce(max(position) + 1, 0) from ${productImages} where product_id = ${productId})`
  await onViolation(
    ctx.db.insert(productImages).values({ productId, mediaId, position }).onConflictDoNothing(),
    {
      product_images_product_id_fk: () => productNotFound({ product_id: productId }),
    },
  )
}

export const imageIdsOf = async (ctx: StoreContext, productId: number) =>
  (await ctx.db.select().from(productImages).where(eq(productImages.productId, productId))).map(
    (row) => row.mediaId,
  )

export async function takePictureFromVariants(ctx: StoreContext, mediaId: number): Promise<void> {
  await ctx.db.update(productVariants).set({ mediaId: null }).where(eq(productVariants.mediaId, mediaId))
}
