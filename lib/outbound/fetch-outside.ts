import { writeFile } from 'node:fs/promises'
import { isAppError } from '@/lib/kernel/errors'
import { withScratch } from '@/lib/storage/scratch'
import { decodedBody } from './decoded-body'
import { addressUnreachable, failureOf } from './errors'
import { sendGuarded, webAddress, withoutCredentials } from './send-guarded'

export { isTemporary } from './errors'

const MAX_REDIRECTS = 5
const REDIRECTS = [301, 302, 303, 307, 308]

export interface FetchOptions {
  /** Of the decoded body. */
  limitMb: number
  /** For all of it: redirects, waiting and the body. */
  timeoutSeconds: number
  accept?: string
}

interface Fetched {
  /** The `Content-Type` as sent. */
  type: string | null
  /** After redirects, and without credentials. */
  url: string
}

function redirected(from: URL, location: string): URL {
  const to = webAddress(location, from)
  const keepsCredentials = to.origin === from.origin && !to.username && !to.password
  return keepsCredentials ? Object.assign(to, { username: from.username, password: from.password }) : to
}

async function receive(
  address: string,
  { limitMb, timeoutSeconds, accept = '*/*' }: FetchOptions,
  keep: (body: AsyncIterable<Buffer>) => Promise<void>,
): Promise<Fetched> {
  let url = webAddress(address)
  const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000))
  const headers = { accept, 'accept-encoding': 'gzip, br', 'user-agent': 'Stoa' }

  function fail(error: unknown, stage: 'request' | 'body'): never {
    if (isAppError(error)) throw error
    throw addressUnreachable({
      host: url.hostname,
      ...(signal.aborted ? { cause: 'timeout' } : failureOf(error, stage)),
    })
  }

  // Only the sender's faults are explained: one of `keep`, such as a full disk, stays ours.
  async function* explained(body: AsyncIterable<Buffer>) {
    try {
      yield* body
      // A body without a length ends when its connection does, even if that was the time limit's doing.
      signal.throwIfAborted()
    } catch (error) {
      fail(error, 'body')
    }
  }

  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const reply = await sendGuarded(url, { method: 'GET', headers, signal }).catch((error) =>
      fail(error, 'request'),
    )
    try {
      const status = reply.statusCode ?? 0
      if (REDIRECTS.includes(status) && reply.headers.location) {
        url = redirected(url, reply.headers.location)
        continue
      }
      if (status < 200 || status >= 300 || status === 206)
        throw addressUnreachable({ host: url.hostname, cause: 'status', status })
      await keep(explained(decodedBody(reply, url.hostname, limitMb)))
      return { type: reply.headers['content-type'] ?? null, url: withoutCredentials(url).href }
    } finally {
      reply.destroy()
    }
  }
  throw addressUnreachable({ host: url.hostname, cause: 'redirects' })
}

/** The one way to fetch an address that a user supplied. */
export async function fetchOutside(url: string, options: FetchOptions): Promise<Fetched & { bytes: Buffer }> {
  const chunks: Buffer[] = []
  const fetched = await receive(url, options, async (body) => {
    for await (const chunk of body) chunks.push(chunk)
  })
  return { ...fetched, bytes: Buffer.concat(chunks) }
}

/** The same into a temporary file, which is whole when `work` begins and gone when it ends. */
export function withFetchedFile<T>(
  url: string,
  options: FetchOptions,
  work: (path: string) => Promise<T>,
): Promise<T> {
  return withScratch(async (scratch) => {
    const path = await scratch()
    await receive(url, options, (body) => writeFile(path, body))
    return work(path)
  })
}
