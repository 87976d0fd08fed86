import { createHash } from 'node:crypto'
import { once } from 'node:events'
import {
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type RequestListener,
  ServerResponse,
} from 'node:http'
import type { Socket } from 'node:net'
import { Writable } from 'node:stream'
import { promisify } from 'node:util'
import { brotliCompress, constants, gunzip, gzip } from 'node:zlib'
import { withReply } from '@/lib/http/reply-status'
import { paintFirst } from './paint-first'

const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }
const NOT_KEPT = ['content-length', 'connection', 'date', 'etag', 'x-request-id', 'x-middleware-rewrite']

/** zlib answers with a part of a larger buffer, all of which would stay in memory. */
const exact = (part: Buffer) => Buffer.from(new Uint8Array(part).buffer)

export interface RecordedReply {
  status: number
  headers: OutgoingHttpHeaders
  /** Only compressed, as nearly every client takes one of these. */
  br: Buffer
  gzip: Buffer
}

/** Lets `serve` answer into memory, so that the reply outlives the visitor who asked first. */
export async function recordReply(request: IncomingMessage, serve: RequestListener): Promise<RecordedReply> {
  const chunks: Buffer[] = []
  const response = new ServerResponse(request)
  response.useChunkedEncodingByDefault = false
  const sink = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk)
      done()
    },
  })
  sink.on('drain', () => response.emit('drain')).on('error', () => {})
  response.assignSocket(sink as Socket)
  response.once('finish', () => sink.destroy())
  const closed = once(response, 'close')
  withReply(response, () => serve(request, response))
  await closed
  if (!response.writableEnded) throw new Error('The reply was broken off')

  const written = Buffer.concat(chunks)
  const sent = written.subarray(written.indexOf('\r\n\r\n') + 4)
  const body = String(response.getHeader('content-type')).startsWith('text/html')
    ? paintFirst(String(sent))
    : sent
  const headers = Object.entries(response.getHeaders()).filter(([name]) => !NOT_KEPT.includes(name))
  const etag = `W/"${createHash('sha1').update(body).digest('base64url')}"`
  const [br, zipped] = await Promise.all([promisify(brotliCompress)(body, BROTLI), promisify(gzip)(body)])
  const vary = [...new Set(`${response.getHeader('vary') ?? ''},Accept-Encoding`.match(/[\w-]+/g))].join(', ')
  return {
    status: response.statusCode,
    headers: { ...Object.fromEntries(headers), etag, vary },
    br: exact(br),
    gzip: exact(zipped),
  }
}

/** `asked` are the headers of the visitor's own request. */
export async function sendRecorded(
  reply: RecordedReply,
  asked: IncomingMessage['headers'],
  response: ServerResponse,
): Promise<void> {
  const headers = { ...reply.headers, 'x-request-id': asked['x-request-id'] }
  if (reply.status === 200 && asked['if-none-match'] === reply.headers.etag) {
    response.writeHead(304, headers).end()
    return
  }
  const accepted = String(asked['accept-encoding']).replace(/\w+\s*;\s*q=0(\.0*)?\s*(,|$)/g, '')
  const encoding = (['br', 'gzip'] as const).find((name) => accepted.includes(name))
  const body = encoding ? reply[encoding] : await promisify(gunzip)(reply.gzip)
  const sized = {
    ...headers,
    'content-length': body.length,
    ...(encoding && { 'content-encoding': encoding }),
  }
  response.writeHead(reply.status, sized).end(body)
}
