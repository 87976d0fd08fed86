import { bodyTooLarge, invalidInput } from '@/lib/kernel/errors'

export const MB = 1024 * 1024

export const unreadable = (rule: string) => invalidInput({ problems: [{ path: [], rule }] })

/** Stops at the limit, whatever `Content-Length` claims. The rest is not cancelled, which would cut off the refusal too. */
export async function* bodyChunks(request: Request, limitMb: number, extra = 0): AsyncIterable<Uint8Array> {
  const limit = limitMb * MB + extra
  if (Number(request.headers.get('content-length')) > limit) throw bodyTooLarge({ limit_mb: limitMb })
  const reader = request.body?.getReader()
  let size = 0
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    size += chunk.value.length
    if (size > limit) throw bodyTooLarge({ limit_mb: limitMb })
    yield chunk.value
  }
}

export async function readBody(request: Request, limitMb: number): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = []
  for await (const chunk of bodyChunks(request, limitMb)) chunks.push(chunk)
  return Buffer.concat(chunks)
}
