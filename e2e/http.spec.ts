import { expect, test } from './support/fixtures'
import { ask } from './support/plain-http'

test('every host and path gets its status', async ({ server, openStore }) => {
  const { code } = await openStore()
  const expected = {
    'localhost/': 200,
    'localhost/platforms/main': 200,
    'localhost/platforms/none': 404,
    'localhost/nothing-here': 404,
    'localhost/admin/login': 200,
    'localhost/store/login': 200,
    'localhost/health': 200,
    'localhost/openapi.json': 200,
    'localhost/api/v1/nothing': 404,
    'admin.localhost/login': 200,
    'api.localhost/v1/admin/stores': 401,
    [`${code}.localhost/`]: 200,
    [`${code.toUpperCase()}.localhost./products`]: 200,
    [`${code}.localhost/products/none`]: 404,
    [`${code}.localhost/products/%00`]: 404,
    [`${code}.localhost/products/50%-off`]: 404,
    [`${code}.localhost/api/v1/storefront/products/%ff`]: 422,
    [`${code}.localhost/api/v1/storefront/cart/my%20own%20cart`]: 200,
    'localhost/%ff': 404,
    'localhost/uploads/%ff': 404,
    [`${code}.localhost/products?page=-1&sort=sideways&search=%00`]: 200,
    [`${code}.localhost/products?page=999`]: 404,
    [`${code}.localhost/orders/1-0000`]: 404,
    [`localhost/platforms/other/storefront/${code}`]: 404,
    [`localhost/sites/subdomain~${code}/~`]: 404,
    [`${code}.localhost/sites/subdomain~${code}/~`]: 404,
    'no-such-shop.localhost/': 404,
    'unknown.example.test/': 404,
  }
  const statuses = await Promise.all(
    Object.keys(expected).map(async (address) => [address, (await ask(server, address)).status]),
  )
  expect(Object.fromEntries(statuses)).toEqual(expected)
})

test('dashboards lead to their login page, and are never served on a store’s host', async ({
  server,
  openStore,
}) => {
  const { code } = await openStore()
  const location = async (address) => (await ask(server, address)).headers.location
  expect(await location(`localhost/store/${code}/orders?page=2`)).toBe(
    `/store/${code}/login?returnTo=%2Fstore%2F${code}%2Forders%3Fpage%3D2`,
  )
  expect(await location(`shop.example.test/store/${code}`)).toBe(`${server.origin}/store/${code}`)
})

test('pages carry the security headers and a request id', async ({ server }) => {
  const { headers } = await ask(server, 'localhost/admin/login', { 'x-request-id': 'made-up-by-the-client' })
  expect(headers['content-security-policy']).toMatch(/script-src 'nonce-.*frame-ancestors 'self'/)
  expect(headers['x-content-type-options']).toBe('nosniff')
  expect(headers['x-request-id']).toMatch(/^[\da-f-]{36}$/)
  expect(headers).not.toHaveProperty('x-powered-by')
})

test('forwarding headers that a client made up change neither its store nor its rate limit', async ({
  server,
  openStore,
}) => {
  const [own, other] = [await openStore(), await openStore()]
  const claims = (address) => ({ 'x-forwarded-host': `${other.code}.localhost`, 'x-forwarded-for': address })
  const settings = (address) =>
    ask(server, `${own.code}.localhost/api/v1/storefront/settings/public`, claims(address))
  const [first, second] = [await settings('192.0.2.1'), await settings('192.0.2.2')]

  expect(JSON.parse(first.body).store_code).toBe(own.code)
  expect(second.headers['x-ratelimit-remaining']).toBe(String(first.headers['x-ratelimit-remaining'] - 1))
  expect((await ask(server, `${own.code}.localhost/`, claims('192.0.2.1'))).body).not.toContain(other.code)
})

test('/docs shows the API from files of its own', async ({ server, person }) => {
  const page = await person()
  await page.goto(`${server.origin}/docs`)
  // A long list is drawn only as far as it is scrolled.
  await page.getByPlaceholder('Filter by tag or path').fill('/admin/stores')
  await expect(page.getByText('Create a store that can sell at once')).toBeVisible()
})
