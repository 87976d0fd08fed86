import { isUtf8 } from 'node:buffer'
import { unsupportedBody } from '@/lib/kernel/errors'
import type { Operation } from '@/lib/operations/operation'
import { inputFromText } from '@/lib/operations/text-input'
import type { Scratch } from '@/lib/storage/scratch'
import { bodyChunks, readBody, unreadable } from './read-body'
import { spoolForm } from './spool-form'

const JSON_LIMIT_MB = 1
/** Room for the other fields and the boundaries around a file of exactly the limit. */
const MULTIPART_OVERHEAD = 16 * 1024

export const takesBody = (operation: Operation) => operation.method === 'POST' || operation.method === 'PUT'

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

async function readMultipart(
  request: Request,
  operation: Operation,
  limitMb: number,
  scratch: Scratch,
): Promise<object> {
  const type = request.headers.get('content-type') ?? ''
  if (!/^multipart\/form-data/i.test(type)) throw unsupportedBody({ accepted: 'multipart/form-data' })
  const form = await spoolForm(bodyChunks(request, limitMb, MULTIPART_OVERHEAD), type, scratch)
  return inputFromText(operation.input, form)
}

/** Joins query, body and path parameters into one input. Later ones win. */
export async function readInput(
  request: Request,
  operation: Operation,
  params: Record<string, string>,
  scratch: Scratch,
) {
  const limitMb = operation.uploadLimitMb?.()
  const read = () => (limitMb ? readMultipart(request, operation, limitMb, scratch) : readJson(request))
  return {
    ...inputFromText(operation.input, new URL(request.url).searchParams),
    ...(takesBody(operation) && (await read())),
    ...inputFromText(operation.input, Object.entries(params)),
  }
}
