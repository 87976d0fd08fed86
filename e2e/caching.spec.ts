import { apiOf, expect, PASSWORD, test } from './support/fixtures'
import { ask } from './support/plain-http'
import { addToCartAndCheckOut, openSignedIn, visit } from './support/steps'

test('public pages may be shared, and show each change, a former 404 and a new address too', async ({
  server,
  openStore,
}, { project }) => {
  const { code, owner, product } = await openStore()
  const page = (path) => ask(server, `${code}.localhost/en${path}`)
  await page('/products/blue-mug')
  const { headers } = await page('/products/blue-mug')
  expect(headers['cache-control']).toBe('public, max-age=0, s-maxage=60')
  expect(headers['x-cache']).toBe(project.name === 'stoa start' ? 'hit' : undefined)
  expect((await page('/products/red-mug')).status).toBe(404)

  await owner.put(`/products/${product.id}`, { slug: 'red-mug', price: 14 })

  expect(await page('/products/red-mug')).toMatchObject({
    status: 200,
    body: expect.stringContaining('€14.00'),
  })
  expect(await page('/products/blue-mug')).toMatchObject({
    status: 301,
    headers: { location: '/en/products/red-mug' },
  })
  for (const path of ['/cart', '/account/login', '/withdraw'])
    expect((await page(path)).headers['cache-control'], path).toContain('no-store')
})

test('a page that a customer was the first to open holds nothing of theirs', async ({
  server,
  openStore,
  person,
}) => {
  const { code, shop } = await openStore()
  const email = 'philomena@example.test'
  await apiOf(server.port, 'storefront', { 'x-store-code': code }).post('/auth/register', {
    email,
    password: PASSWORD,
    first_name: 'Philomena',
    last_name: 'Weis',
  })
  const page = await openSignedIn(await person(), `${shop}/account`, email, PASSWORD)
  await visit(page, `${shop}/products/blue-mug`)
  await addToCartAndCheckOut(page)

  for (const path of ['/', '/products', '/products/blue-mug']) {
    const reply = await page.goto(shop + path)
    expect(await reply.text()).not.toMatch(/philomena/i)
    expect(await reply.allHeaders()).not.toHaveProperty('set-cookie')
  }
})

test('a shopper who is already browsing gets a change, on a page that was fetched ahead and in the frame', async ({
  openStore,
  person,
}) => {
  const [{ shop, owner, product }, page] = [await openStore(), await person()]
  await visit(page, `${shop}/products`)
  const card = page.getByRole('link', { name: /Blue mug/ })
  await Promise.all([page.waitForResponse(/products\/blue-mug/), card.hover()])
  await page.waitForTimeout(2000)
  await owner.put(`/products/${product.id}`, { price: 14 })
  await owner.put('/theme', { announcement: { text: { en: 'Closed on Monday' } } })
  await owner.post('/theme/publish', {})

  await card.click()
  await expect(page.getByText('€14.00')).toBeVisible()
  await expect(page.getByText('Closed on Monday')).toBeVisible()
})

test('only a cached page holds its scripts back, until it has been painted', async ({ openStore, person }, {
  project,
}) => {
  const [{ shop }, page] = [await openStore(), await person()]
  await visit(page, `${shop}/products/blue-mug`)
  const held = await page.locator('script[data-src][src]').count()
  expect(held > 0).toBe(project.name === 'stoa start')
  const early = await page.evaluate(() => {
    const [paint] = performance.getEntriesByType('paint')
    const scripts = [...document.querySelectorAll('script[data-src]')]
    return scripts.filter(
      ({ src }) => performance.getEntriesByName(src)[0].startTime < Math.min(paint.startTime, 1500),
    ).length
  })
  expect(early).toBe(0)
})
