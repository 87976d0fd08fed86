import { isUtf8 } from 'node:buffer'
import { bodyTooLarge, invalidInput, unsupportedBody } from '@/lib/kernel/errors'
import type { Operation } from '@/lib/operations/operation'
import { inputFromText } from '@/lib/operations/text-input'

const MB = 1024 * 1024
const JSON_LIMIT_MB = 1
/** Room for the other fields and the boundaries around a file of exactly the limit. */
const MULTIPART_OVERHEAD = 16 * 1024

const unreadable = (rule: string) => invalidInput({ problems: [{ path: [], rule }] })

export const takesBody = (operation: Operation) => operation.method === 'POST' || operation.method === 'PUT'

/** Stops reading at the limit, whatever `Content-Length` claims. */
export async function readBody(request: Request, limitMb: number, extra = 0): Promise<Buffer<ArrayBuffer>> {
  const limit = limitMb * MB + extra
  if (Number(request.headers.get('content-length')) > limit) throw bodyTooLarge({ limit_mb: limitMb })
  const chunks: Uint8Array[] = []
  const reader = request.body?.getReader()
  let size = 0
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    size += chunk.value.length
    if (size > limit) throw bodyTooLarge({ limit_mb: limitMb })
    chunks.push(chunk.value)
  }
  return Buffer.concat(chunks)
}

async function readJson(request: Request): Promise<object> {
  const bytes = await readBody(request, JSON_LIMIT_MB)
  // Decoding anything else would silently turn its accents into question marks.
  if (!isUtf8(bytes)) throw unreadable('not_utf8')
  const text = new TextDecoder().decode(bytes)
  if (text.trim() === '') return {}
  // Other sites can send any body with a plain form, but not this content type.
  if (!/^application\/([\w.-]+\+)?json/i.test(request.headers.get('content-type') ?? '')) {
    throw unsupportedBody({ accepted: 'application/json' })
  }
  let body: unknown
  try {
    body = JSON.parse(text)
  } catch {
    throw unreadable('invalid_json')
  }
  if (typeof body !== 'object' || body === null || Array.isArray(body)) throw unreadable('invalid_json')
  return body
}

async function readMultipart(request: Request, operation: Operation, limitMb: number): Promise<object> {
  const type = request.headers.get('content-type') ?? ''
  if (!/^multipart\/form-data/i.test(type)) throw unsupportedBody({ accepted: 'multipart/form-data' })
  const body = await readBody(request, limitMb, MULTIPART_OVERHEAD)
  const form = await new Response(body, { headers: { 'content-type': type } }).formData().catch(() => {
    throw unreadable('invalid_multipart')
  })
  return inputFromText(operation.input, form)
}

/** Joins query, body and path parameters into one input. Later ones win. */
export async function readInput(request: Request, operation: Operation, params: Record<string, string>) {
  const limitMb = operation.uploadLimitMb?.()
  const read = () => (limitMb ? readMultipart(request, operation, limitMb) : readJson(request))
  return {
    ...inputFromText(operation.input, new URL(request.url).searchParams),
    ...(takesBody(operation) && (await read())),
    ...inputFromText(operation.input, Object.entries(params)),
  }
}
