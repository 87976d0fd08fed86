import { eq } from 'drizzle-orm'
import { type Context, forStore } from '@/lib/kernel/context'
import { processState } from '@/lib/kernel/process-state'
import { type ImageName, imageKey, readImageKey } from '../images'
import { media } from '../schema'
import { regenerateImage } from './regenerate-images'

async function remake(caller: Context, { storeId, hash }: ImageName) {
  const store = await caller.modules.ports.tenants.findAnyStore({ id: storeId }, caller)
  if (!store) return undefined
  const ctx = forStore(caller, store)
  const [image] = await ctx.db.select().from(media).where(eq(media.hash, hash))
  return image && regenerateImage(ctx, image)
}

/** Makes a size that is asked for and not stored. Requests that come meanwhile share the work. */
export async function makeMissingSize(ctx: Context, key: string) {
  const file = readImageKey(key)
  if (!file || file.size === 'original') return undefined
  const running = processState('remade-images', () => new Map<string, ReturnType<typeof remake>>())
  const name = imageKey(file, 'original')
  const work = running.get(name) ?? remake(ctx, file).finally(() => running.delete(name))
  running.set(name, work)
  const data = (await work)?.[file.size].data
  return data && new Uint8Array(data)
}
