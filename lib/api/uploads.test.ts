import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { modules } from '@/lib/generated/modules'
import { operationsOf } from '@/lib/operations/operation'
import { streamOf } from '@/lib/storage/byte-streams'
import { createApi } from './create-api'

const MB = 2 ** 20
const folder = mkdtempSync(path.join(tmpdir(), 'stoa-uploads-'))
beforeAll(() => void vi.stubEnv('TMPDIR', folder))
afterEach(() => expect(readdirSync(folder)).toEqual([]))
afterAll(() => {
  vi.unstubAllEnvs()
  rmSync(folder, { recursive: true })
})

const echo = async (_, { file, count }) => ({
  name: file.name,
  type: file.type,
  text: await file.text(),
  count,
})

async function upload(body, { limitMb = 2, handler = echo, headers = {} } = {}) {
  const operation = operationsOf(
    'core',
    'platform',
  )({
    route: 'POST /example',
    permission: 'public',
    unlimited: true,
    uploadLimitMb: () => limitMb,
    input: z.object({ file: z.file(), count: z.int().optional() }),
    output: z.object({}),
    handler,
  })
  const type = body instanceof FormData ? {} : { 'content-type': 'multipart/form-data; boundary=edge' }
  const reply = await createApi(modules, { operation }).request('/api/v1/platform/example', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { host: 'localhost', ...type, ...headers },
  })
  return reply.json()
}

const HEAD = '--edge\r\ncontent-disposition: form-data; name="file"; filename="a.csv"\r\n\r\n'

function bodyOf(megabytes, sent = { megabytes: 0 }) {
  const chunk = Buffer.alloc(MB, 'x')
  async function* parts() {
    yield HEAD
    for (; sent.megabytes < megabytes; sent.megabytes++) yield chunk
    yield '\r\n--edge--\r\n'
  }
  return streamOf(parts())
}

test.each(['a;é\r\n--b', ''])('a file arrives with its name, type, content %j and fields', async (text) => {
  const form = new FormData()
  form.set('file', new File([text], 'Crème "1".csv', { type: 'text/csv' }))
  form.set('count', '3')
  expect(await upload(form)).toEqual({ name: 'Crème "1".csv', type: 'text/csv', text, count: 3 })
})

test('a large file is on disk, not in memory, while its handler runs', async () => {
  const before = process.memoryUsage().arrayBuffers
  const handler = async (_, { file }) => ({
    size: file.size,
    spooled: readdirSync(folder).length,
    held: process.memoryUsage().arrayBuffers - before,
  })
  const { size, spooled, held } = await upload(bodyOf(200), { limitMb: 200, handler })
  expect([size, spooled]).toEqual([200 * MB, 1])
  expect(held).toBeLessThan(50 * MB)
})

test.each([
  ['true', { 'content-length': String(100 * MB) }, 0],
  ['false', { 'content-length': '100' }, 3],
  ['absent', {}, 3],
])('past the limit, reading stops, with a length that is %s', async (_, headers, atMost) => {
  const sent = { megabytes: 0 }
  expect(await upload(bodyOf(100, sent), { headers })).toMatchObject({
    status_code: 413,
    details: { limit_mb: 2 },
  })
  expect(sent.megabytes).toBeLessThanOrEqual(atMost)
})

test.each([
  ['cut short', `${HEAD}half a fi`],
  ['cut in its headers', HEAD.slice(0, 30)],
  ['no form', 'hello'],
  ['empty', ''],
  ['full of files', `${`${HEAD}x\r\n`.repeat(11)}--edge--\r\n`],
])('a body that is %s is refused', async (_, body) => {
  expect((await upload(body)).details.validation_errors[0].type).toBe('invalid_multipart')
})

test('fields, which do stay in memory, have a limit of their own', async () => {
  const form = new FormData()
  form.set('count', '1'.repeat(2 * MB))
  expect(await upload(form, { limitMb: 200 })).toMatchObject({ status_code: 413, details: { limit_mb: 1 } })
})

test('nothing is left behind by a sender who hangs up, or a handler that fails', async () => {
  async function* parts() {
    yield HEAD + 'x'.repeat(MB)
    throw new Error('aborted')
  }
  expect((await upload(streamOf(parts()))).status_code).toBe(422)
  expect((await upload(bodyOf(1), { handler: () => Promise.reject(new Error('ours')) })).status_code).toBe(
    500,
  )
})

test.each([1, 2, 7])(
  'a form that arrives %i bytes at a time is read to its end',
  { timeout: 5000 },
  async (size) => {
    const body = `${HEAD}a\r\n--ed\r\n--edge\r\ncontent-disposition: form-data; name="count"\r\n\r\n3\r\n--edge--\r\n\r\n`
    async function* parts() {
      for (let at = 0; at < body.length; at += size) yield await setTimeout(1, body.slice(at, at + size))
    }
    expect(await upload(streamOf(parts()))).toMatchObject({ name: 'a.csv', text: 'a\r\n--ed', count: 3 })
  },
)
