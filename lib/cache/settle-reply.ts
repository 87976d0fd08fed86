import type { IncomingMessage, ServerResponse } from 'node:http'
import { sharedCaching } from '@/lib/http/caching'
import { type PublicRequest, publicRequest } from './public-pages'

export const NOT_KEPT = 'private, no-store'

export const publicRequestOf = ({ method = '', url = '', rawHeaders }: IncomingMessage) => {
  const headers = new Headers()
  for (let at = 0; at < rawHeaders.length; at += 2)
    headers.append(`${rawHeaders[at]}`, `${rawHeaders[at + 1]}`)
  return publicRequest(method, url, headers)
}

function tellCaches(response: ServerResponse, status: number, { route, isShared }: PublicRequest): void {
  const policy = isShared ? sharedCaching() : 'private, max-age=0'
  // Not a redirect: a merchant may take a domain or a slug back.
  response.setHeader('cache-control', status === 200 || status === 404 ? policy : NOT_KEPT)
  if (!route.language) response.appendHeader('vary', 'Cookie, Accept-Language')
}

/** Sets what a page cannot set in Next: 301 for a permanent redirect, and caching that follows the status. */
export function settleReply(
  { method }: IncomingMessage,
  response: ServerResponse,
  asked?: PublicRequest,
): void {
  if (method !== 'GET' && method !== 'HEAD') return
  const writeHead = response.writeHead.bind(response) as (
    status: number,
    ...rest: unknown[]
  ) => ServerResponse
  response.writeHead = (given: number, ...rest: unknown[]) => {
    const status = given === 308 ? 301 : given
    if (asked) tellCaches(response, status, asked)
    return writeHead(status, ...rest)
  }
}
