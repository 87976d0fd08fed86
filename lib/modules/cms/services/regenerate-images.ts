import { eq, sql } from 'drizzle-orm'
import { enqueue, enqueueAll } from '@/lib/jobs/enqueue'
import { defineJob, type Job } from '@/lib/jobs/job'
import { type Context, type StoreContext, transaction } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { enterStore } from '@/lib/modules/tenancy'
import { storage } from '@/lib/storage/storage'
import { imageKey } from '../images'
import { media } from '../schema'
import { decodeImage } from './decode-image'
import { factsOf, writeSizes } from './image-files'
import { markWaiting } from './images-across-stores'
import { renderSmallerSizes } from './render-sizes'

/** Small enough that mail and other jobs get their turn in between. */
const BATCH = 20

type Image = typeof media.$inferSelect

function noneIfDamaged(error: unknown): undefined {
  if (!isAppError(error)) throw error
}

/**
 * Makes a picture's smaller sizes anew and answers them, or nothing if its original is lost. The original is
 * left as it is: each encoding would cost quality.
 */
export async function regenerateImage(ctx: StoreContext, image: Image) {
  const original = await storage().get(imageKey(image, 'original'))
  const pixels = original && (await decodeImage(Buffer.from(original)).catch(noneIfDamaged))
  const rendered = pixels && (await renderSmallerSizes(pixels))
  if (rendered) await writeSizes(image, rendered)
  await ctx.db
    .update(media)
    .set(
      rendered
        ? { regeneration: null, sizes: sql`${media.sizes} || ${JSON.stringify(factsOf(rendered))}::jsonb` }
        : { regeneration: 'failed' },
    )
    .where(eq(media.id, image.id))
  return rendered
}

const nextWaiting = (ctx: StoreContext) =>
  ctx.db.select().from(media).where(eq(media.regeneration, 'waiting')).orderBy(media.id).limit(BATCH)

export const regenerateJob: Job<undefined> = defineJob({
  name: 'cms:regenerate-images',
  scope: 'store',
  async run(ctx) {
    const images = await nextWaiting(ctx)
    for (const image of images) await regenerateImage(ctx, image)
    if (images.length === BATCH) await enqueue(ctx, regenerateJob, undefined)
  },
})

/** Leaves the work to one chain of jobs for each store. Answers the number of pictures. */
export function queueRegeneration(ctx: Context, storeId?: number): Promise<number> {
  return transaction(ctx, async (ctx) => {
    const stores = await markWaiting(ctx, storeId)
    await enqueueAll(
      ctx,
      stores.map(({ storeId }) => ({ task: regenerateJob.name, storeId })),
    )
    return stores.reduce((sum, { images }) => sum + images, 0)
  })
}

/** The same work at once, for the command line, where no worker may be running. */
export async function regenerateNow(
  caller: Context,
  storeId: number | undefined,
  progress: (done: number, total: number) => void,
) {
  const stores = await markWaiting(caller, storeId)
  const total = stores.reduce((sum, { images }) => sum + images, 0)
  const lost: string[] = []
  let done = 0
  for (const store of stores) {
    const ctx = await enterStore(caller, store.storeId)
    for (let images = await nextWaiting(ctx); images.length > 0; images = await nextWaiting(ctx)) {
      for (const image of images) {
        if (!(await regenerateImage(ctx, image))) lost.push(`${ctx.store.code}: ${image.fileName}`)
        progress(++done, total)
      }
    }
  }
  return { regenerated: done - lost.length, lost }
}
