import { eq } from 'drizzle-orm'
import { enqueue } from '@/lib/jobs/enqueue'
import { defineJob } from '@/lib/jobs/job'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { allProvidersOf } from '@/lib/kernel/providers'
import { mediaRemoval } from '@/lib/modules/contracts'
import { mediaNotFound } from '../errors'
import { IMAGE_SIZES, ORDER_SIZE } from '../images'
import { media } from '../schema'
import { hasOrders, removeImageFile } from './remove-image-file'

export const removeFilesJob = defineJob<{ hash: string; deletedAt: string }>({
  name: 'cms:remove-image-files',
  scope: 'store',
  async run(ctx, { hash, deletedAt }) {
    const keepsOrderSize = await hasOrders(ctx)
    for (const size of IMAGE_SIZES) {
      if (size === ORDER_SIZE && keepsOrderSize) continue
      await removeImageFile(ctx, { hash, storeId: ctx.store.id, size }, new Date(deletedAt))
    }
  },
})

/** Takes a picture off everything that shows it. Its files follow once that has committed. */
export function deleteImage(ctx: StoreContext, { id }: { id: number }) {
  return transaction(ctx, async (ctx) => {
    // Whoever is giving it to a product right now either finishes first, or finds it gone.
    const [image] = await ctx.db.select().from(media).where(eq(media.id, id)).for('update')
    if (!image) throw mediaNotFound()
    for (const letGo of allProvidersOf(ctx, mediaRemoval)) await letGo(ctx, id)
    await ctx.db.delete(media).where(eq(media.id, id))
    await enqueue(ctx, removeFilesJob, { hash: image.hash, deletedAt: ctx.now().toISOString() })
    return { message: 'Picture deleted' }
  })
}
