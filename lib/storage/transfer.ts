import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import { pipeline } from 'node:stream/promises'
import { chunksOf } from './byte-streams'

const IDLE_MS = 120_000

/**
 * Sends a request whose body or reply is large, and so has no time limit but for silence. `fetch` would keep a copy
 * of the whole body, in case of a redirect.
 */
export function transfer({ url, method, headers }: Request, body?: Blob): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const request = (url.startsWith('https:') ? https : http).request(url, {
      method,
      headers: { ...Object.fromEntries(headers), ...(body && { 'content-length': body.size }) },
      timeout: IDLE_MS,
    })
    request.on('response', resolve).on('error', reject)
    request.on('timeout', () => request.destroy(new Error('timed out')))
    if (body) pipeline(chunksOf(body.stream()), request).catch(reject)
    else request.end()
  })
}
