import { getMimeType } from 'hono/utils/mime'
import { routeNotFound } from '@/lib/kernel/errors'
import { isStorageKey, storage } from './storage'

export const publicFileUrl = (key: string) => key.replace(/^public\//, '/uploads/')

/** Public files are named by their content, so they may be kept for ever. */
export async function servePublicFile(name: string): Promise<Response> {
  const key = `public/${name}`
  const bytes = isStorageKey(key) ? await storage().get(key) : undefined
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
