import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { afterEach, describe, expect, onTestFinished, test } from 'vitest'
import { overrideSettings, settingsSchema } from '@/lib/config/settings'
import { LANGUAGES } from '@/lib/i18n/languages'
import { logger } from '@/lib/log/logger'
import { describeError } from '@/lib/operations/describe-error'
import { fetchOutside, isTemporary, withFetchedFile } from './fetch-outside'

const LIMITS = { limitMb: 1, timeoutSeconds: 10 }
const allow = (hosts) => overrideSettings({ OUTBOUND_ALLOW_HOSTS: hosts })
afterEach(() => allow(''))

async function serve(answer, { allowed = true } = {}) {
  const seen = { connections: 0, credentials: [] }
  const server = createServer((request, response) => {
    seen.credentials.push(atob(request.headers.authorization?.slice(6) ?? ''))
    answer(response, request)
  })
  await once(server.on('connection', () => seen.connections++).listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const { port } = server.address()
  if (allowed) allow(`${process.env.OUTBOUND_ALLOW_HOSTS ?? ''},127.0.0.1:${port}`)
  return { port, url: `http://127.0.0.1:${port}`, seen }
}

const redirect = (response, location) => response.writeHead(302, { location }).end()
const packed = (encoding, bytes) => (response) =>
  response.writeHead(200, { 'content-encoding': encoding }).end(bytes)
const failure = (url, limits = {}) =>
  fetchOutside(url, { ...LIMITS, ...limits }).then(
    () => expect.unreachable(),
    (error) => error,
  )

describe('the guard', () => {
  test('never connects to a loopback server that is not listed, however its address is written', async () => {
    const { port, seen } = await serve((response) => response.end(), { allowed: false })
    for (const host of [
      '127.0.0.1',
      'localhost',
      '127.1',
      '2130706433',
      '0x7f.0.0.1',
      '[::ffff:127.0.0.1]',
    ]) {
      const error = await failure(`http://${host}:${port}/`)
      expect([error.code, error.status, isTemporary(error)], host).toEqual([
        'ADDRESS_NOT_ALLOWED',
        422,
        false,
      ])
    }
    expect(seen.connections).toBe(0)
  })

  test('nor after a redirect from a listed port', async () => {
    const hidden = await serve((response) => response.end(), { allowed: false })
    const { url } = await serve((response) => redirect(response, hidden.url))
    expect((await failure(url)).code).toBe('ADDRESS_NOT_ALLOWED')
    expect(hidden.seen.connections).toBe(0)
  })

  test('lets a listed name through, on any port if it names none', async () => {
    const { port } = await serve((response) => response.end('feed'), { allowed: false })
    allow('LocalHost')
    expect(String((await fetchOutside(`http://localhost:${port}`, LIMITS)).bytes)).toBe('feed')
  })

  test('takes web addresses only, also from a redirect', async () => {
    const { url, port } = await serve((response) => redirect(response, 'data:,feed'))
    for (const address of ['photo.jpg', 'data:,feed', `ftp://127.0.0.1:${port}/feed`, url])
      expect((await failure(address)).details).toEqual({ cause: 'not_web' })
  })

  test('has a list that takes hosts, not addresses or patterns', () => {
    const isValid = (text) => settingsSchema.safeParse({ OUTBOUND_ALLOW_HOSTS: text }).success
    expect(isValid('erp.internal, 10.0.0.5:80,[::1]:9000')).toBe(true)
    expect(['http://erp.internal', '*.internal', '10.0.0.0/8', 'erp:99999'].filter(isValid)).toEqual([])
  })
})

test('credentials are sent as Basic auth, and follow a redirect within their origin only', async () => {
  const other = await serve((response, { headers }) =>
    response.setHeader('content-type', headers.accept).end('feed'),
  )
  const first = await serve((response, { url }) =>
    redirect(response, url === '/' ? `${first.url}/next` : `${other.url}/last`),
  )
  const fetched = await fetchOutside(`http://ada:p%40ss@127.0.0.1:${first.port}`, {
    ...LIMITS,
    accept: 'text/csv',
  })

  expect(fetched).toEqual({ bytes: Buffer.from('feed'), type: 'text/csv', url: `${other.url}/last` })
  expect([first.seen.credentials, other.seen.credentials]).toEqual([['ada:p@ss', 'ada:p@ss'], ['']])
})

test('five redirects are followed, and no sixth', async () => {
  const { url } = await serve((response, { url }) =>
    url === '/0' ? response.end() : redirect(response, `/${url.slice(1) - 1}`),
  )
  expect((await fetchOutside(`${url}/5`, LIMITS)).url).toBe(`${url}/0`)
  expect((await failure(`${url}/6`)).details.cause).toBe('redirects')
})

test.each([
  ['identity', (bytes) => bytes],
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
])('a body in %s is limited by its decoded size', async (encoding, pack) => {
  const bytes = Buffer.alloc(2 ** 20, 'feed')
  const fits = await serve(packed(encoding, pack(bytes)))
  const exceeds = await serve(packed(encoding, pack(Buffer.concat([bytes, Buffer.from('!')]))))
  expect((await fetchOutside(fits.url, LIMITS)).bytes.equals(bytes)).toBe(true)
  expect(await failure(exceeds.url)).toMatchObject({ code: 'PAYLOAD_TOO_LARGE', details: { limit_mb: 1 } })
})

function drip(response) {
  const timer = setInterval(() => response.write('x'), 20)
  response.on('close', () => clearInterval(timer))
}

test.each([
  ['silence', () => {}, 'timeout', true],
  ['a drip', drip, 'timeout', true],
  ['a hang-up', (response) => response.destroy(), 'connection', true],
  [
    'less than its length',
    (response) => response.writeHead(200, { 'content-length': 9 }).write('half', () => response.destroy()),
    'cut_short',
    true,
  ],
  ['no last chunk', (response) => response.write('half', () => response.destroy()), 'cut_short', true],
  ['half a gzip', packed('gzip', gzipSync('a whole feed').subarray(0, 18)), 'cut_short', true],
  ['a false gzip', packed('gzip', 'a whole feed'), 'encoding', false],
  ['a false brotli', packed('br', 'a whole feed, and then some more of it'), 'encoding', false],
  ['an unknown encoding', packed('compress', 'feed'), 'encoding', false],
  ...[
    [404, false],
    [408, true],
    [429, true],
    [503, true],
  ].map(([status, passes]) => [status, (response) => response.writeHead(status).end(), 'status', passes]),
])('a reply of %s is an error that keeps the address’s secrets', async (name, answer, cause, passes) => {
  const { port } = await serve(answer)
  const error = await failure(`http://ada:secret@127.0.0.1:${port}/secret?key=secret`, {
    timeoutSeconds: cause === 'timeout' ? 0.2 : 10,
  })

  expect(error).toMatchObject({ code: 'ADDRESS_UNREACHABLE', status: 502 })
  expect(error.details).toEqual({ host: '127.0.0.1', cause, ...(cause === 'status' && { status: name }) })
  expect(isTemporary(error)).toBe(passes)
  for (const language of LANGUAGES) {
    const { reply } = describeError(error, { language, log: logger() })
    expect(reply.message).toContain('127.0.0.1')
    expect(JSON.stringify(reply)).not.toContain('secret')
  }
})

test('a fetched file is whole during the work, and gone after it', async () => {
  const { url } = await serve(packed('gzip', gzipSync('feed')))
  const { path, text } = await withFetchedFile(url, LIMITS, async (path) => ({
    path,
    text: readFileSync(path, 'utf8'),
  }))
  expect([text, existsSync(path)]).toEqual(['feed', false])

  const broken = await serve((response) => response.write('half', () => response.destroy()))
  await expect(withFetchedFile(broken.url, LIMITS, () => expect.unreachable())).rejects.toThrow(
    'ADDRESS_UNREACHABLE',
  )
})
