import { asc, eq } from 'drizzle-orm'
import { amongIds } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { arrangePictures } from '@/lib/modules/catalog'
import { importPictures } from '../schema'

/**
 * Puts pictures that have arrived on their product, in the file's order and around any that the merchant added.
 * Those that the file no longer names go only once all its others are there. Needs a transaction.
 */
export async function showPictures(
  ctx: StoreContext,
  productId: number,
  arrivedIds: number[],
): Promise<void> {
  const all = await ctx.db
    .select()
    .from(importPictures)
    .where(eq(importPictures.productId, productId))
    .orderBy(asc(importPictures.position))
  const done = all.flatMap(({ mediaId, ...row }) =>
    row.status === 'done' && mediaId ? { ...row, mediaId } : [],
  )
  const arrived = done.filter(({ id }) => arrivedIds.includes(id))
  const replaced = all.filter(({ status }) => status === 'replaced')
  const spent = done.length + replaced.length === all.length ? replaced : []
  if (arrived.length + spent.length === 0) return

  function arrange(mediaIds: number[]) {
    const isSpent = (id: number) =>
      spent.some((row) => row.mediaId === id) && !done.some((row) => row.mediaId === id)
    const shown = [...mediaIds]
    for (const { mediaId, position } of arrived) {
      if (shown.includes(mediaId)) continue
      const next = shown.findIndex((id) =>
        [...done, ...replaced].some((row) => row.mediaId === id && row.position >= position),
      )
      shown.splice(next < 0 ? shown.length : next, 0, mediaId)
    }
    return shown.filter((id) => !isSpent(id))
  }
  await arrangePictures(ctx, productId, arrange, arrived)
  await ctx.db.delete(importPictures).where(
    amongIds(
      importPictures.id,
      spent.map(({ id }) => id),
    ),
  )
}
