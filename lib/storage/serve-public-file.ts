import { getMimeType } from 'hono/utils/mime'
import { modules } from '@/lib/generated/modules'
import { systemContext } from '@/lib/kernel/context'
import { routeNotFound } from '@/lib/kernel/errors'
import { providersOf } from '@/lib/kernel/providers'
import { isStorageKey } from './files'
import { publicFileMakers } from './public-files'
import { storage } from './storage'

async function makeFile(key: string) {
  const ctx = systemContext(modules)
  for (const make of providersOf(ctx, publicFileMakers)) {
    const bytes = await make(ctx, key)
    if (bytes) return bytes
  }
  return undefined
}

/** Public files are named by their content, so they may be kept for ever. */
export async function servePublicFile(name: string): Promise<Response> {
  const key = `public/${name}`
  const bytes = isStorageKey(key) && ((await storage().get(key)) ?? (await makeFile(key)))
  if (!bytes) throw routeNotFound()
  return new Response(bytes, {
    headers: {
      'content-type': getMimeType(key) ?? 'application/octet-stream',
      'content-length': String(bytes.length),
      'cache-control': 'public, max-age=31536000, immutable',
      'content-security-policy': `default-src 'none'; sandbox`,
    },
  })
}
