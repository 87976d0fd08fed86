import { createHash, randomUUID } from 'node:crypto'
import type { Context } from '@/lib/kernel/context'
import { describePlatform, updatePlatform } from '@/lib/modules/tenancy'
import { publicFilePath } from '@/lib/storage/public-files'
import { storage } from '@/lib/storage/storage'
import { SMALLER_SIZES } from '../images'
import { decodeImage } from './decode-image'
import { renderSize } from './render-sizes'
import { receiveImage } from './upload-image'

export const LOGO_FOLDER = 'public/platforms'

export async function setPlatformLogo(ctx: Context, id: number, file: File) {
  await describePlatform(ctx, id)
  return receiveImage(file, async (bytes, accepted) => {
    const { data } = await renderSize(await decodeImage(bytes, accepted), SMALLER_SIZES.thumb)
    // Salted, so that a logo that comes back never takes the name of a file that a cleanup is removing.
    const hash = createHash('sha256').update(data).update(randomUUID()).digest('hex').slice(0, 32)
    const key = `${LOGO_FOLDER}/${id}/${hash}.webp`
    await storage().put(key, data)
    return updatePlatform(ctx, id, { logoUrl: publicFilePath(key) })
  })
}

export async function isFormerLogo(ctx: Context, key: string): Promise<boolean> {
  const id = new RegExp(`^${LOGO_FOLDER}/(\\d{1,15})/[0-9a-f]{32}\\.webp$`).exec(key)?.[1]
  if (!id) return false
  const platform = await ctx.modules.ports.tenants.findPlatform({ id: Number(id) }, ctx)
  return platform?.logoUrl !== publicFilePath(key)
}
