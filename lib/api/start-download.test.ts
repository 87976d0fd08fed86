import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { csvFile } from '@/lib/documents/csv'
import { modules } from '@/lib/generated/modules'
import { hasTransaction } from '@/lib/kernel/context'
import { download } from '@/lib/operations/download'
import { operationsOf } from '@/lib/operations/operation'
import { client, ok } from '@/test/client'
import { openStore } from '@/test/factories'
import { createApi } from './create-api'

const BATCH = Array(700).fill('x'.repeat(100))

const exporting = (surface, batches, declaration = {}) =>
  createApi(modules, {
    operation: operationsOf(
      'core',
      surface,
    )({
      route: 'GET /example',
      permission: 'public',
      input: z.object({}),
      output: download,
      handler: async (ctx) => csvFile('a.csv', batches(ctx), { text: (row) => row }),
      ...declaration,
    }),
  })

async function serve(batches) {
  const server = createServer(
    getRequestListener(exporting('platform', batches).fetch, { overrideGlobalObjects: false }),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}/api/v1/platform/example`
}

const failingAfter = (count) =>
  async function* () {
    for (let sent = 0; sent < count; sent++) yield BATCH
    throw new Error('select secret')
  }

test('a failure before the first byte is an ordinary error', async () => {
  expect(await (await fetch(await serve(failingAfter(0)))).json()).toMatchObject({
    error_code: 'INTERNAL_SERVER_ERROR',
  })
})

test.each([1, 2, 50])('a failure after %i batches never looks like a whole file', async (count) => {
  const whole = await fetch(await serve(failingAfter(count)))
    .then(async (reply) => reply.ok && (await reply.text()))
    .catch(() => false)
  expect(whole).toBe(false)
})

test.each(['GET', 'HEAD'])('reading ends when the client of a %s has gone', async (method) => {
  let isClosed = false
  const url = await serve(async function* () {
    try {
      for (;;) yield BATCH
    } finally {
      isClosed = true
    }
  })
  await (await fetch(url, { method })).body?.cancel()
  await vi.waitFor(() => expect(isClosed).toBe(true), 10_000)
})

test('an audited download reads outside any transaction', async () => {
  const { owner } = await openStore()
  async function* batches(ctx) {
    yield [hasTransaction(ctx)]
  }
  const api = exporting('store', batches, {
    route: 'POST /example',
    permission: 'signed-in',
    audit: 'example.exported',
  })
  expect(String(await ok(client('store', owner.headers, api).post('/example')))).toBe(
    '\ufefftext\r\nfalse\r\n',
  )
  expect((await ok(owner.get('/audit?action=example.exported'))).entries).toMatchObject([
    { after: { name: 'a.csv' } },
  ])
})
