import { and, eq, sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { addImage, findServedImage, imageConfig, mediaImages } from '@/lib/modules/cms'
import { safeFileName } from '@/lib/operations/download'
import { fetchOutside } from '@/lib/outbound/fetch-outside'
import { importPictures } from '../schema'

export type Picture = typeof importPictures.$inferSelect

/** The id of the picture at an address. It is fetched only if neither the store nor the installation has it. */
export async function findPicture(ctx: StoreContext, { key, url, alt }: Picture): Promise<number> {
  const [known] = await ctx.db
    .select({ id: importPictures.mediaId })
    .from(importPictures)
    .where(
      and(
        eq(importPictures.key, key),
        eq(importPictures.url, url),
        sql`media_id in (select id from ${mediaImages})`,
      ),
    )
    .limit(1)
  const served = known?.id ? { id: known.id } : await findServedImage(ctx, url)
  if (served.id) return served.id
  const { MAX_SIZE_MB: limitMb, ALLOWED_TYPES: accepted } = imageConfig()
  const bytes =
    served.bytes ?? (await fetchOutside(url, { limitMb, timeoutSeconds: 20, accept: 'image/*' })).bytes
  const fileName = safeFileName(url.replace(/[?#].*/, ''))
  return (await addImage(ctx, { bytes, fileName, kind: 'product', alt: alt ?? undefined, accepted })).id
}
