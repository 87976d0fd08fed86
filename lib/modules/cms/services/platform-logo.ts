import { createHash } from 'node:crypto'
import type { Context } from '@/lib/kernel/context'
import { describePlatform, updatePlatform } from '@/lib/modules/tenancy'
import { publicFileUrl } from '@/lib/storage/serve-public-file'
import { storage } from '@/lib/storage/storage'
import { renderSizes } from './render-sizes'

export async function setPlatformLogo(ctx: Context, id: number, bytes: Buffer) {
  await describePlatform(ctx, id)
  const { data } = (await renderSizes(bytes)).thumb
  const key = `public/platforms/${id}/${createHash('sha256').update(data).digest('hex').slice(0, 32)}.webp`
  await storage().put(key, data)
  return updatePlatform(ctx, id, { logoUrl: publicFileUrl(key) })
}
