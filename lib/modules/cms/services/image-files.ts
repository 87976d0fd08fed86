import { takeTurns } from '@/db/queries'
import type { Context } from '@/lib/kernel/context'
import { storage } from '@/lib/storage/storage'
import { IMAGE_SIZES, type ImageName, imageKey } from '../images'
import type { ImageSize, StoredSize } from '../schema'
import type { RenderedSize, RenderedSizes } from './render-sizes'

/** What is recorded of each size. */
export const factsOf = <Size extends ImageSize>(rendered: Record<Size, RenderedSize>) =>
  Object.fromEntries(
    Object.entries<RenderedSize>(rendered).map(([size, { data, ...facts }]) => [size, facts]),
  ) as Record<Size, StoredSize>

export async function writeSizes(image: ImageName, rendered: RenderedSizes, { ifMissing = false } = {}) {
  const writes = IMAGE_SIZES.map(async (size) => {
    const [key, data] = [imageKey(image, size), rendered[size]?.data]
    if (data && !(ifMissing && (await storage().describe(key)))) await storage().put(key, data)
  })
  await Promise.all(writes)
}

/** Until the transaction ends, a picture is either being recorded or having its files removed, not both. */
export async function lockImageName(ctx: Context, { storeId, hash }: ImageName): Promise<void> {
  await ctx.db.execute(takeTurns(`image ${storeId} ${hash}`))
}
