import { randomUUID } from 'node:crypto'
import { api } from '@/lib/api/app'

/** Calls one surface of the API in this process. Each client has an address of its own, for the rate limits. */
export function client(surface, defaults = {}, app = api) {
  const own = { host: 'localhost', 'x-forwarded-for': randomUUID(), ...defaults }

  async function send(method, path, body, headers = {}) {
    const isJson = body !== undefined && !(body instanceof FormData)
    const response = await app.request(`/api/v1/${surface}${path}`, {
      method,
      body: isJson && typeof body !== 'string' && !Buffer.isBuffer(body) ? JSON.stringify(body) : body,
      headers: { ...own, ...(isJson && { 'content-type': 'application/json' }), ...headers },
    })
    const isFile = response.headers.has('content-disposition')
    const reply = isFile ? Buffer.from(await response.arrayBuffer()) : await response.json()
    return { status: response.status, headers: response.headers, body: reply }
  }

  return {
    send,
    headers: own,
    get: (path, headers?) => send('GET', path, undefined, headers),
    post: (path, body = {}, headers?) => send('POST', path, body, headers),
    put: (path, body = {}, headers?) => send('PUT', path, body, headers),
    delete: (path, headers?) => send('DELETE', path, undefined, headers),
    with: (headers) => client(surface, { ...own, ...headers }, app),
  }
}

/** The body of a reply that must have succeeded. */
export async function ok(request) {
  const { status, body } = await request
  if (status >= 300) throw new Error(`Expected success, got ${status}: ${JSON.stringify(body)}`)
  return body
}

/** A reply as `404 PRODUCT_NOT_FOUND`, or just its status if it succeeded. */
export async function outcome(request) {
  const { status, body } = await request
  return [status, body.error_code].filter(Boolean).join(' ')
}

/** A refused input's problems, as `{ 'variants.0.price': 'too_small' }`. */
export async function problems(request) {
  const { body } = await request
  return Object.fromEntries(
    body.details.validation_errors.map(({ loc, type }) => [loc.slice(1).join('.'), type]),
  )
}
