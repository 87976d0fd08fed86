import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { modules, operations } from '@/lib/generated/modules'
import { operationsOf } from '@/lib/operations/operation'
import { client, ok, outcome, problems } from '@/test/client'
import { openStore } from '@/test/factories'
import { api } from './app'
import { createApi } from './create-api'

const declare = (declaration) => {
  const operation = operationsOf(
    'core',
    'platform',
  )({ route: 'GET /example', input: z.object({}), output: z.object({}), ...declaration })
  return client('platform', {}, createApi(modules, { operation }))
}

describe('errors have one shape', () => {
  test('for an unknown route', async () => {
    const { body, headers } = await client('nowhere').get('/at/all')
    expect(body).toEqual({
      error_code: 'NOT_FOUND',
      message: 'There is nothing at this address.',
      status_code: 404,
      details: {},
    })
    expect(headers.get('x-request-id')).toMatch(/^[\w-]{36}$/)
    expect(headers.get('x-content-type-options')).toBe('nosniff')
  })

  test('for a fault of ours, which shows nothing of its cause', async () => {
    const { body } = await declare({
      permission: 'public',
      handler: (ctx) => ctx.db.execute('select secret from nowhere'),
    }).get('/example')
    expect(body).toMatchObject({ error_code: 'INTERNAL_SERVER_ERROR', status_code: 500, details: {} })
    expect(JSON.stringify(body)).not.toMatch(/secret|nowhere/)
  })

  test('for invalid input, with the place and in the language asked for', async () => {
    const { owner } = await openStore()
    const { body } = await owner.get('/products?limit=1001', { 'x-language': 'de' })
    expect(body.details.validation_errors).toEqual([
      { loc: ['query', 'limit'], msg: 'Der Wert darf höchstens 1.000 sein.', type: 'too_big' },
    ])
    expect((await owner.get('/products/abc')).body.details.validation_errors[0].loc).toEqual(['path', 'id'])
  })
})

test('bad bodies are refused by name', async () => {
  const { owner } = await openStore()
  const post = (body, headers?) => owner.post('/products', body, headers)
  expect(await problems(post('{"title":'))).toEqual({ '': 'invalid_json' })
  expect(await problems(post(Buffer.from('{"title":"Crème","price":1}', 'latin1')))).toEqual({
    '': 'not_utf8',
  })
  expect(await problems(post('[]'))).toEqual({ '': 'invalid_json' })
  expect(await problems(post({ title: 'a\0b', price: 1 }))).toEqual({ title: 'invalid_characters' })
  expect(await problems(post({ title: 'a\ud800', price: 1 }))).toEqual({ title: 'invalid_characters' })
  expect(await problems(post({ title: ' ', price: '1', stock: 1.5 }))).toEqual({
    title: 'missing',
    price: 'not_number',
    stock: 'not_whole_number',
  })
  expect(Object.values(await problems(post(`{"a":${'['.repeat(5000)}${']'.repeat(5000)}}`)))).toEqual([
    'too_deep',
  ])
  expect(await outcome(post('title=x', { 'content-type': 'text/plain' }))).toBe('415 UNSUPPORTED_MEDIA_TYPE')
  expect((await post({ title: 'x'.repeat(2 ** 20) })).body).toMatchObject({
    status_code: 413,
    message: 'This is too large: the limit is 1 MB.',
  })
  expect(await outcome(owner.get('/products/99999999999999999999'))).toBe('422 VALIDATION_ERROR')
  expect((await ok(owner.get('/products'))).total).toBe(0)
})

test('an operation without a permission is refused at run time too', async () => {
  expect(await outcome(declare({ handler: async () => ({}) }).get('/example'))).toBe(
    '403 INSUFFICIENT_PERMISSIONS',
  )
})

test('every permission that an operation or a menu asks for is one that a module declares', () => {
  const declared = (surface) => [
    'public',
    'signed-in',
    undefined,
    ...modules.all.flatMap(({ permissions = {} }) => [
      ...Object.keys(permissions[surface] ?? {}),
      ...((surface === 'admin' && permissions.installation) || []),
    ]),
  ]
  const askers = [...Object.values(operations), ...modules.all.flatMap((module) => module.menu ?? [])]
  expect(askers.filter(({ surface, permission }) => !declared(surface).includes(permission))).toEqual([])
})

test('every operation that is not public refuses a stranger, and staff without its permission', async () => {
  const shop = await openStore()
  const powerless = await shop.staff([])
  for (const { surface, method, path, permission } of Object.values(operations)) {
    if (permission === 'public') continue
    const call = (caller) => outcome(caller.send(method, path.replace(/\{\w+\}/g, '1')))
    expect(await call(surface === 'storefront' ? shop.guest() : client(surface)), path).toBe(
      '401 INVALID_TOKEN',
    )
    if (surface === 'store' && permission !== 'signed-in')
      expect(await call(powerless), path).toBe('403 INSUFFICIENT_PERMISSIONS')
  }
})

describe('a storefront’s limits', () => {
  test('let an address make 100 calls a minute, and say so', async () => {
    const shop = await openStore()
    const visitor = shop.guest()
    const first = await visitor.get('/categories')
    expect([first.headers.get('x-ratelimit-limit'), first.headers.get('x-ratelimit-remaining')]).toEqual([
      '100',
      '99',
    ])
    await Promise.all(Array.from({ length: 99 }, () => ok(visitor.get('/categories'))))

    const refused = await visitor.get('/categories')
    expect(refused.body.error_code).toBe('RATE_LIMIT_EXCEEDED')
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0)
    expect(await outcome(shop.guest().get('/categories'))).toBe('200')
  })

  test('give a customer 200, and anyone 20 searches', async () => {
    const customer = await (await openStore()).customer()
    expect((await customer.get('/products')).headers.get('x-ratelimit-limit')).toBe('200')
    await Promise.all(Array.from({ length: 20 }, () => ok(customer.get('/products?search=x'))))
    expect(await outcome(customer.get('/products?search=x'))).toBe('429 RATE_LIMIT_EXCEEDED')
    expect(await outcome(customer.get('/products'))).toBe('200')
  })
})

test('a storefront call’s store comes from its host, else its header, else its referer', async () => {
  const [a, b] = [await openStore(), await openStore()]
  const storeOf = async (headers) => (await client('storefront', headers).get('/settings/public')).body
  const referer = `http://localhost/storefront/${b.store.code}/cart`

  expect(
    (await storeOf({ host: `${a.store.code}.localhost`, 'x-store-code': b.store.code, referer })).store_id,
  ).toBe(a.store.id)
  expect((await storeOf({ 'x-store-code': a.store.code.toUpperCase(), referer })).store_id).toBe(a.store.id)
  expect((await storeOf({ referer })).store_id).toBe(b.store.id)
  expect((await storeOf({})).error_code).toBe('STORE_NOT_FOUND')
  expect((await storeOf({ host: 'unknown.example', 'x-store-code': a.store.code })).error_code).toBe(
    'STORE_NOT_FOUND',
  )
})

test('the api host serves /v1, and a store’s host serves no dashboard', async () => {
  const { store, owner } = await openStore()
  const viaApiHost = await api.request('/v1/store/products', {
    headers: { ...owner.headers, host: 'api.localhost' },
  })
  expect(viaApiHost.status).toBe(200)
  expect(await outcome(owner.get('/products', { host: `${store.code}.localhost` }))).toBe('404 NOT_FOUND')
})

test('choosing a language sets a cookie that scripts can read, for a year', async () => {
  const { body, headers } = await client('platform').post('/language/set', { language: 'lb' })
  expect(body).toEqual({ success: true, language: 'lb' })
  expect(headers.get('set-cookie')).toBe('lang=lb; Max-Age=31536000; Path=/; SameSite=Lax')
})

test('the OpenAPI document has every operation, and each of its references resolves', async () => {
  const document = await (await api.request('/openapi.json')).json()
  const described = Object.values(document.paths).flatMap(Object.values)
  expect(described.map(({ operationId }) => operationId).sort()).toEqual(Object.keys(operations).sort())
  expect(
    document.paths['/api/v1/store/products'].post.requestBody.content['application/json'].schema.required,
  ).toEqual(['title'])

  const references = [...JSON.stringify(document).matchAll(/"\$ref":"#\/?([^"]*)"/g)].map((match) => match[1])
  const dangling = references.filter((path) => !path.split('/').reduce((node, key) => node?.[key], document))
  expect(dangling).toEqual([])
})

test('health answers, and uploads serve nothing outside the public files', async () => {
  expect(await (await api.request('/health')).json()).toEqual({ status: 'ok' })
  for (const path of ['..%2F..%2Fsecret', 'images/none.webp'])
    expect((await api.request(`/uploads/${path}`)).status).toBe(404)
})
