import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { brotliDecompressSync } from 'node:zlib'
import { sql } from 'drizzle-orm'
import { expect, onTestFinished, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { settleForwarding } from '@/lib/http/forwarding'
import { transaction } from '@/lib/kernel/context'
import { ok } from '@/test/client'
import { moveClock } from '@/test/clock'
import { buy, countQueries, openStore, superAdmin } from '@/test/factories'
import { withOwnDatabase } from '@/test/own-database'
import { createPageCache } from './page-cache'
import { notePageFault } from './page-faults'

withOwnDatabase()

/** A cache in front of pages that show all that their request told them. */
async function cached(before = (_request, _response) => {}) {
  let renderings = 0
  const cache = createPageCache(
    modules,
    async (request, response) => {
      const rendering = ++renderings
      await before(request, response)
      response.end(JSON.stringify({ rendering, headers: request.headers }))
    },
    2 ** 20,
  )
  const server = createServer((request, response) => {
    settleForwarding(request)
    void cache.serve(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())

  async function ask({ store }, path = '/products', headers = {}) {
    const options = { host: '127.0.0.1', port: server.address().port, path, agent: false }
    const [response] = await once(
      get({ ...options, headers: { host: `${store.code}.localhost`, ...headers } }),
      'response',
    )
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) }
  }
  const outcome = async (...request) => {
    cache.noteWrite()
    return (await ask(...request)).headers['x-cache']
  }
  return { ask, outcome, renderings: () => renderings }
}

test('a page is rendered once for each store, language and address, however many ask at once', async () => {
  const [{ ask, outcome, renderings }, shop, other] = [await cached(), await openStore(), await openStore()]
  await Promise.all(Array.from({ length: 10 }, () => ask(shop)))
  expect(renderings()).toBe(1)
  expect([
    await outcome(shop),
    await outcome(other),
    await outcome(shop, '/products?page=2'),
    await outcome(shop, '/products', { cookie: 'lang=de' }),
    await outcome(shop, '/products', { rsc: '1' }),
    await outcome(shop, '/products', { cookie: 'lang=de; other=1' }),
  ]).toEqual(['hit', 'miss', 'miss', 'miss', 'miss', 'hit'])
  // The look for changes, and at times the settings.
  expect(await countQueries(() => outcome(shop))).toBeLessThanOrEqual(2)
})

test('a cached page knows nothing of who asked, and a personal one is never kept', async () => {
  const [{ ask, outcome }, shop] = [await cached(), await openStore()]
  const personal = {
    cookie: 'customer_token=ada; lang=de',
    authorization: 'Bearer ada',
    referer: 'http://ada.test',
  }
  expect(String((await ask(shop, '/', personal)).body)).not.toMatch(/ada\b|x-forwarded-for/)
  for (const path of ['/cart', '/checkout', '/account', '/orders/1-abc', '/products/a/b'])
    expect(await outcome(shop, path, personal), path).toBeUndefined()
  expect(await outcome(shop, `/storefront/${shop.store.code}/preview`, { host: 'localhost' })).toBeUndefined()
})

test('each kind of change renews its own store’s pages, and no other’s', async () => {
  const [{ outcome }, shop, other, admin] = [
    await cached(),
    await openStore(),
    await openStore(),
    await superAdmin(),
  ]
  const { id } = await shop.addProduct()
  await Promise.all([outcome(shop), outcome(other)])
  const changes = {
    price: () => shop.owner.put(`/products/${id}`, { price: 11 }),
    stock: () => shop.owner.post('/inventory/set', { product_id: id, location: 'Shed', quantity: 1 }),
    category: () => shop.owner.post('/categories', { name: 'Mugs' }),
    store: () => admin.put(`/stores/${shop.store.id}`, { name: 'Renamed' }),
    merchant: () => admin.put(`/merchants/${shop.merchant.id}`, { name: 'Renamed' }),
    deletion: () => shop.owner.delete(`/products/${id}`),
  }
  for (const [name, change] of Object.entries(changes)) {
    await ok(change())
    expect([await outcome(shop), await outcome(shop), await outcome(other)], name).toEqual([
      'miss',
      'hit',
      'hit',
    ])
  }
  await ok(admin.put(`/platforms/${shop.store.platform.id}`, { name: 'Renamed' }))
  expect([await outcome(shop), await outcome(other)]).toEqual(['miss', 'miss'])
})

test('a change by another process shows without being told, even one that commits late', async () => {
  const [{ ask, outcome }, shop, other] = [await cached(), await openStore(), await openStore()]
  await shop.addProduct()
  await outcome(shop)
  await transaction(shop.ctx, async ({ db }) => {
    await db.execute(sql`update products set brand = 'Late'`)
    await other.addProduct()
    expect(await outcome(shop)).toBe('hit')
  })
  await expect.poll(async () => JSON.parse((await ask(shop)).body).rendering, { timeout: 10_000 }).toBe(2)
})

test('a page that was being rendered during a change is not taken for current', async () => {
  const shop = await openStore()
  const { outcome } = await cached((request) => request.url === '/' && shop.addProduct())
  expect([await outcome(shop, '/'), await outcome(shop, '/')]).toEqual(['miss', 'miss'])
})

test('selling from a full shelf keeps the pages, until ten are left', async () => {
  const [{ outcome }, shop] = [await cached(), await openStore()]
  const [product, customer] = [await shop.addProduct({ stock: 12 }), await shop.customer()]
  await outcome(shop)
  await buy(customer, [product, 1])
  expect(await outcome(shop)).toBe('hit')
  await buy(customer, [product, 1])
  expect(await outcome(shop)).toBe('miss')
})

test('pages end when a sale begins, and when it ends', async () => {
  const [{ outcome }, shop] = [await cached(), await openStore()]
  const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString()
  await shop.addProduct({ sale_price: 5, sale_starts_at: inMinutes(3), sale_ends_at: inMinutes(7) })
  const outcomes = []
  for (const minutes of [0, 2, 2, 2, 2]) {
    moveClock(minutes)
    outcomes.push(await outcome(shop))
  }
  expect(outcomes).toEqual(['miss', 'hit', 'miss', 'hit', 'miss'])
})

test('a 404 and a permanent redirect are kept; a failure or a page with a part missing is not', async () => {
  const { ask, outcome } = await cached(({ url }, response) => {
    response.statusCode = Number(url.slice(-3))
    if (url.includes('partial')) notePageFault()
  })
  const shop = await openStore()
  const twice = async (slug) => {
    const { status, headers } = await ask(shop, `/products/${slug}`)
    return `${status} ${headers['cache-control'].split(',')[0]} ${await outcome(shop, `/products/${slug}`)}`
  }
  expect([await twice(404), await twice(308), await twice(307), await twice(500)]).toEqual([
    '404 public hit',
    '301 private hit',
    '307 private miss',
    '500 private miss',
  ])
  expect(await twice('partial-200')).toBe('200 private miss')
})

test('a closed store and maintenance mode are never answered from the cache', async () => {
  const [{ outcome }, shop, other, admin] = [
    await cached(),
    await openStore(),
    await openStore(),
    await superAdmin(),
  ]
  await Promise.all([outcome(shop), outcome(other)])
  await ok(admin.put(`/stores/${shop.store.id}/status`, {}))
  expect([await outcome(shop), await outcome(other)]).toEqual([undefined, 'hit'])
  await ok(admin.put('/settings/maintenance_mode', { value: true }))
  expect(await outcome(other)).toBeUndefined()
  await ok(admin.put('/settings/maintenance_mode', { value: false }))
})

test('a reply is compressed as asked, and not sent again to who has it', async () => {
  const [{ ask }, shop] = [await cached(), await openStore()]
  const plain = await ask(shop, '/de', { 'accept-encoding': 'br;q=0' })
  const packed = await ask(shop, '/de', { 'accept-encoding': 'gzip, br' })
  expect(brotliDecompressSync(packed.body)).toEqual(plain.body)
  expect(packed.headers).toMatchObject({
    'cache-control': 'public, max-age=0, s-maxage=60',
    vary: 'Accept-Encoding',
  })
  expect(packed.headers['x-request-id']).not.toBe(plain.headers['x-request-id'])
  expect((await ask(shop, '/de', { 'if-none-match': plain.headers.etag })).status).toBe(304)
  expect((await ask(shop, '/')).headers.vary).toBe('Cookie, Accept-Language, Accept-Encoding')
})

test('without a language in its address, only a page in the store’s own language may be shared', async () => {
  const [{ ask }, shop] = [await cached(), await openStore({ storefront_language: null })]
  const policy = async (headers) => (await ask(shop, '/', headers)).headers['cache-control'].split(',')[0]
  const wishes = [{}, { 'accept-language': 'fr' }, { 'accept-language': 'de' }, { cookie: 'lang=de' }]
  expect(await Promise.all(wishes.map(policy))).toEqual(['public', 'public', 'private', 'private'])
})
