import { readdirSync } from 'node:fs'
import axe from 'axe-core'
import { apiOf, expect, test } from './support/fixtures'
import { ADMIN } from './support/processes'
import { addToCartAndCheckOut, field, openSignedIn, total, visit } from './support/steps'

const OWNERS = {
  atelier: 'claire@weber.example',
  mosella: 'claire@weber.example',
  nord: 'jonas@nord.example',
}

const SHOPPER = 'anna.schmit@example.com'

const SHOP_PAGES = readdirSync('app/(storefront)/sites/[site]/[hints]', { recursive: true })
  .filter((file) => file.endsWith('page.tsx'))
  .map((file) => `/${file}`.replace(/\/\([\w-]+\)|\/page\.tsx$/g, ''))

const isForGuests = (path) => /login|register|password|verify|erased|withdraw/.test(path)

const WCAG = { runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'] }

const SCREENS = {
  desktop: { viewport: { width: 1440, height: 900 }, colorScheme: 'light' },
  phone: { viewport: { width: 375, height: 740 }, colorScheme: 'dark' },
}

/** What axe finds under `rules`, and whether the page is wider than the screen. */
async function defectsOf(page, rules) {
  await page.evaluate(axe.source)
  return page.evaluate(async (rules) => {
    const { violations } = await window.axe.run(rules)
    const found = violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].any[0]?.message ?? ''}`,
    )
    return document.documentElement.scrollWidth > window.innerWidth
      ? [...found, 'wider than the screen']
      : found
  }, rules)
}

async function expectSound(page, urls, rules = WCAG) {
  for (const url of urls) {
    await page.goto(url)
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
    // A form is disabled, and so paler, until its script runs.
    await expect(page.locator('fieldset:disabled')).toHaveCount(0)
    expect.soft(await defectsOf(page, rules), url).toEqual([])
  }
}

test('the demo has three different stores, with translated products, pictures, customers and three months of orders', async ({
  server,
}) => {
  const presets = new Set()
  for (const [code, email] of Object.entries(OWNERS)) {
    const owner = await apiOf(server.port, 'store').signIn(email, server.demoPassword, { store_code: code })
    const shopper = await apiOf(server.port, 'storefront', { 'x-store-code': code }).signIn(
      SHOPPER,
      server.demoPassword,
    )
    const { products } = await owner.get('/products')
    const [oldest] = (await owner.get('/orders?sort=created_at')).orders

    expect(products.length).toBeGreaterThanOrEqual(20)
    expect(
      products.filter(
        ({ images, translations }) => images.length === 0 || Object.keys(translations).length < 4,
      ),
    ).toEqual([])
    expect(Date.now() - Date.parse(oldest.created_at)).toBeGreaterThan(90 * 86_400_000)
    expect((await shopper.get('/orders')).total).toBeGreaterThan(0)
    // Their figures come from events, so this also shows that the worker runs.
    await expect
      .poll(async () => (await owner.get('/customers?sort=-total_spent')).customers[0].total_spent)
      .toBeGreaterThan(0)
    presets.add((await shopper.get('/settings/public')).theme.preset)
  }
  expect(presets.size).toBe(3)
})

test('the checkout’s total follows the address and the way of shipping', async ({ server, person }) => {
  const page = await person()
  await visit(page, `http://nord.localhost:${server.port}/products/building-blocks`)
  await page.getByRole('radio', { name: '50 × 70 cm' }).check()
  await expect(page).toHaveURL(/variant=\d+/)
  await addToCartAndCheckOut(page)

  await expect(total(page)).toContainText('€99.00')
  await field(page, 'Country').selectOption('DE')
  await page.getByRole('radio', { name: 'Home delivery €8.90' }).check()
  await expect(total(page)).toContainText('€107.90')
})

for (const [screen, options] of Object.entries(SCREENS)) {
  test(`on a ${screen}, axe finds nothing on any page of any preset`, async ({ server, person }) => {
    test.slow()
    for (const code of Object.keys(OWNERS)) {
      const [page, root] = [await person(options), `http://${code}.localhost:${server.port}`]
      const shopper = await apiOf(server.port, 'storefront', { 'x-store-code': code }).signIn(
        SHOPPER,
        server.demoPassword,
      )
      const first = async (things) => (await shopper.get(`/${things}`))[things][0]
      const { slug } = await first('products')
      const values = {
        '/products/[slug]': slug,
        '/categories/[slug]': (await first('categories')).slug,
        '/pages/[slug]': 'about',
        '/orders/[key]': (await first('orders')).access_key,
        '/account/addresses/[id]': (await first('addresses')).id,
        '/[...unknown]': 'nothing',
      }
      const addresses = (paths) => paths.map((path) => `${root}/de${path.replace(/\[.*\]/, values[path])}`)
      await expectSound(page, addresses(SHOP_PAGES.filter(isForGuests)), {})
      await openSignedIn(page, `${root}/account`, SHOPPER, server.demoPassword)
      await visit(page, `${root}/en/products/${slug}`)
      await addToCartAndCheckOut(page)
      await expectSound(page, addresses(SHOP_PAGES.filter((path) => !isForGuests(path))), {})
    }
  })

  test(`on a ${screen}, axe finds nothing in the dashboards`, async ({
    server: { origin, demoPassword },
    person,
  }) => {
    const page = await person(options)
    await page.context().addCookies([{ name: 'lang', value: 'de', url: origin }])
    await expectSound(page, [origin, `${origin}/pages/contact`, `${origin}/store/login`])
    await openSignedIn(page, `${origin}/store/atelier`, OWNERS.atelier, demoPassword)
    await openSignedIn(page, `${origin}/merchant`, OWNERS.atelier, demoPassword)
    await openSignedIn(page, `${origin}/admin`, ADMIN.ADMIN_EMAIL, ADMIN.ADMIN_PASSWORD)

    const store = [
      '',
      '/orders',
      '/orders/1',
      '/products',
      '/products/1',
      '/customers',
      '/customers/1',
      '/customers/segments',
      '/customers/segments/new',
      '/theme',
      '/pages',
      '/pages/legal-guarantee',
      '/inventory',
      '/settings',
      '/payments',
      '/shipping',
      '/tax',
      '/tax/rates',
      '/vouchers',
      '/vouchers/2',
      '/invoices',
      '/invoices/vat-report',
      '/team',
      '/roles',
      '/domains',
      '/account',
    ]
    const admin = [
      ...[
        '',
        '/merchants',
        '/merchants/2',
        '/stores',
        '/stores/new',
        '/stores/1',
        '/orders',
        '/users',
        '/users/1',
        '/audit',
      ],
      ...[
        '/platforms',
        '/platforms/2',
        '/platforms/2/modules',
        '/platforms/2/menus',
        '/settings',
        '/email-logs',
        '/content',
        '/content/2',
        '/content/2/defaults/terms',
      ],
    ]
    await expectSound(page, [
      ...store.map((path) => `${origin}/store/atelier${path}`),
      ...admin.map((path) => `${origin}/admin${path}`),
      `${origin}/merchant`,
    ])
  })
}
