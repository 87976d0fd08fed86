import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { AwsClient } from 'aws4fetch'
import { getMimeType } from 'hono/utils/mime'
import { streamOf } from './byte-streams'
import type { s3Config } from './config'
import { checkedFolder, checkedKey, isStorageKey, type Storage, StorageError } from './files'
import { transfer } from './transfer'

const TIMEOUT_MS = 20_000
const RETRIES = 2

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/** S3's replies are flat enough to need no XML parser. */
const element = (xml: string, name: string) =>
  new RegExp(`<${name}>([^<]*)</${name}>`)
    .exec(xml)?.[1]
    ?.replace(/&(\w+);/g, (all, entity) => ENTITIES[entity] ?? all)

const typeOf = (key: string) => ({ 'content-type': getMimeType(key) ?? 'application/octet-stream' })

export function s3Storage(config: ReturnType<typeof s3Config>, pageSize = 1000): Storage {
  const { BUCKET, REGION, ENDPOINT = `https://s3.${REGION}.amazonaws.com` } = config
  const bucketUrl = `${ENDPOINT.replace(/\/$/, '')}/${BUCKET}`
  const client = new AwsClient({
    accessKeyId: config.ACCESS_KEY_ID,
    secretAccessKey: config.SECRET_ACCESS_KEY,
    region: REGION,
    service: 's3',
    retries: RETRIES,
  })

  const failure = (method: string, cause: string) =>
    new StorageError(`The S3 bucket "${BUCKET}" failed a ${method}: ${cause}.`)

  /** Answers nothing for a file that does not exist. */
  async function send(method: string, path: string, init?: RequestInit) {
    const { response, body } = await client
      .fetch(bucketUrl + path, {
        ...init,
        method,
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      })
      .then(async (response) => ({ response, body: Buffer.from(await response.arrayBuffer()) }))
      .catch((error: Error & { cause?: { code?: string } }) => {
        throw failure(method, error.cause?.code ?? error.message)
      })
    if (response.ok) return { headers: response.headers, body }
    const code = element(body.toString(), 'Code')
    if (response.status === 404 && (method === 'HEAD' || code === 'NoSuchKey')) return undefined
    throw failure(method, `${response.status} ${code ?? response.statusText}`)
  }

  /** Like `send`, with neither body held in memory. */
  async function sendLarge(method: string, key: string, body?: Blob) {
    const url = `${bucketUrl}/${checkedKey(key)}`
    const fail = (error: NodeJS.ErrnoException) =>
      Promise.reject(failure(method, error.code ?? error.message))
    for (let attempt = 0; ; attempt++) {
      const request = await client.sign(url, { method, headers: body && typeOf(key) })
      const reply = await transfer(request, body).catch(fail)
      const status = reply.statusCode ?? 0
      if (status === 200) return reply
      const code = element(await text(reply).catch(fail), 'Code')
      if (code === 'NoSuchKey') return undefined
      if (status < 500 || attempt === RETRIES)
        throw failure(method, `${status} ${code ?? reply.statusMessage}`)
      await setTimeout(100 * 2 ** attempt)
    }
  }

  return {
    async put(key, bytes) {
      await send('PUT', `/${checkedKey(key)}`, { body: new Uint8Array(bytes), headers: typeOf(key) })
    },
    async putFile(key, blob) {
      const reply = await sendLarge('PUT', key, blob)
      reply?.resume()
    },
    async stream(key) {
      const reply = await sendLarge('GET', key)
      return reply && streamOf(reply, () => reply.destroy())
    },
    get: async (key) => (await send('GET', `/${checkedKey(key)}`))?.body,
    async describe(key) {
      const headers = (await send('HEAD', `/${checkedKey(key)}`))?.headers
      if (!headers) return undefined
      return {
        key,
        bytes: Number(headers.get('content-length')),
        modifiedAt: new Date(headers.get('last-modified') ?? Date.now()),
      }
    },
    async delete(key) {
      await send('DELETE', `/${checkedKey(key)}`)
    },
    async *list(folder) {
      // Paged by marker, which every S3-compatible service understands.
      const query = new URLSearchParams({ prefix: `${checkedFolder(folder)}/`, 'max-keys': String(pageSize) })
      for (let hasMore = true; hasMore; ) {
        const page = String((await send('GET', `?${query}`))?.body)
        const entries = page.split('<Contents>').slice(1)
        for (const entry of entries) {
          const key = element(entry, 'Key') ?? ''
          const modifiedAt = new Date(element(entry, 'LastModified') ?? Date.now())
          if (isStorageKey(key)) yield { key, bytes: Number(element(entry, 'Size')), modifiedAt }
          query.set('marker', key)
        }
        hasMore = entries.length > 0 && element(page, 'IsTruncated') === 'true'
      }
    },
  }
}
