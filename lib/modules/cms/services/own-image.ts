import { eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { storage } from '@/lib/storage/storage'
import { IMAGE_FOLDER, imageKey, readImageKey } from '../images'
import { media } from '../schema'

/** What the address of one of Stoa's pictures says, whichever host or CDN it names. */
export function readImageAddress(url: string) {
  const tail = /\/uploads\/images(\/[\w/-]+\.webp)$/.exec(url)?.[1]
  return tail ? readImageKey(IMAGE_FOLDER + tail) : undefined
}

/** A picture that this installation serves needs no fetching: it is the store's own, or another's public file. */
export async function findServedImage(
  ctx: StoreContext,
  url: string,
): Promise<{ id?: number; bytes?: Buffer }> {
  const name = readImageAddress(url)
  if (!name) return {}
  const [own] = await ctx.db.select({ id: media.id }).from(media).where(eq(media.hash, name.hash))
  if (own) return own
  const bytes = await storage().get(imageKey(name, 'original'))
  return { bytes: bytes && Buffer.from(bytes) }
}
