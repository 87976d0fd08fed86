import type { IncomingMessage } from 'node:http'
import { pipeline, type Transform } from 'node:stream'
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib'
import { bodyTooLarge } from '@/lib/kernel/errors'
import { addressUnreachable } from './errors'

const DECODERS = new Map<string, () => Transform>([
  ['gzip', createGunzip],
  ['x-gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
])

/** The limit is on what comes out, as a small compressed reply can unpack to any size. */
export async function* decodedBody(
  reply: IncomingMessage,
  host: string,
  limitMb: number,
): AsyncIterable<Buffer> {
  const limit = limitMb * 2 ** 20
  const encoding = reply.headers['content-encoding']?.toLowerCase() || 'identity'
  const decoder = DECODERS.get(encoding)?.()
  if (!decoder && encoding !== 'identity') throw addressUnreachable({ host, cause: 'encoding' })
  if (!decoder && Number(reply.headers['content-length']) > limit) throw bodyTooLarge({ limit_mb: limitMb })
  let size = 0
  // The pipeline's errors also reach whoever reads its end.
  for await (const chunk of decoder ? pipeline(reply, decoder, () => {}) : reply) {
    size += chunk.length
    if (size > limit) throw bodyTooLarge({ limit_mb: limitMb })
    yield chunk
  }
}
