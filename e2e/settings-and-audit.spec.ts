import { adminApi, expect, PASSWORD, test } from './support/fixtures'
import { ADMIN, stoa, succeeds } from './support/processes'
import { button, field, link, openSignedIn, visit } from './support/steps'

const MESSAGE = 'Back at <b>ten</b> & no later'

// The server is shared with the other tests.
test.afterEach(async ({ server }) => {
  const settings = { maintenance_mode: false, maintenance_message: '', staff_notice: '' }
  await (await adminApi(server.port)).put('/settings', { settings })
})

test('maintenance mode shows a notice everywhere but in the admin area, and leads back afterwards', async ({
  server,
  openStore,
  person,
}) => {
  const { origin } = server
  const shop = await openStore()
  const domain = `${shop.code}.example.test`
  await succeeds(stoa(['domains', 'add', shop.code, domain], server.env))
  const visitor = await person({ javaScriptEnabled: false })
  await visitor.goto(`${origin}/storefront/${shop.code}/products/${shop.product.slug}`)
  const owner = await openSignedIn(await person(), shop.dashboard, shop.email, PASSWORD)
  const admin = await openSignedIn(
    await person(),
    `${origin}/admin/settings`,
    ADMIN.ADMIN_EMAIL,
    ADMIN.ADMIN_PASSWORD,
  )
  await field(admin, 'Maintenance mode').check()
  await admin.getByLabel('Message on the notice').fill(MESSAGE)
  await admin.getByLabel('Notice to owners and staff').fill('Prices change in May')
  await button(admin, 'Save').click()
  await expect(admin.getByText('Maintenance mode is on.')).toBeVisible()

  await link(owner, 'Orders').click()
  await expect(owner.getByRole('heading', { name: 'We will be back shortly' })).toBeVisible()
  await button(visitor, 'Add to cart').click()
  await expect(visitor.getByText(MESSAGE)).toBeVisible()

  const product = `http://${domain}:${server.port}/de/products/${shop.product.slug}?from=mail`
  const paths = [
    '/',
    '/merchant',
    '/merchant/login',
    '/store/login',
    `/store/${shop.code}/login`,
    `/storefront/${shop.code}/cart`,
  ]
  for (const url of [...paths.map((path) => origin + path), `${shop.shop}/account`, product]) {
    const response = await visitor.goto(url)
    expect([url, response.status(), response.headers()['retry-after']]).toEqual([url, 503, '60'])
    await expect(visitor.getByText(MESSAGE)).toBeVisible()
  }
  await expect(visitor.getByRole('heading', { name: 'Wir sind gleich wieder da' })).toBeVisible()
  await expect(visitor.locator('meta[name=robots]')).toHaveAttribute('content', 'noindex')

  await field(admin, 'Maintenance mode').uncheck()
  await button(admin, 'Save').click()
  await expect(admin.getByText('Maintenance mode is on.')).toBeHidden()
  await visitor.reload()
  await expect(visitor).toHaveURL(product)
  await link(owner, 'Try again').click()
  await expect(owner).toHaveURL(`${shop.dashboard}/orders`)
  await expect(owner.getByText('Prices change in May')).toBeVisible()

  await visitor.goto(`${origin}/maintenance?returnTo=//elsewhere.example.test`)
  await expect(visitor).toHaveURL(`${origin}/`)
})

test('an owner filters the audit log, and reads what changed', async ({ openStore, person }) => {
  const shop = await openStore()
  await shop.owner.put(`/products/${shop.product.id}`, { price: 14, is_featured: true })
  const page = await openSignedIn(await person(), `${shop.dashboard}/audit`, shop.email, PASSWORD)

  await field(page, 'Any action').selectOption({ label: 'Product changed' })
  await page.getByRole('combobox', { name: 'Anyone' }).click()
  await page.getByRole('option', { name: shop.email }).click()
  await field(page, 'From').fill('2020-01-01')
  await expect(page).toHaveURL(/action=product\.updated&user_id=\d+&from=2020-01-01/)
  await visit(page, page.url())
  await expect(page.getByRole('combobox', { name: 'Anyone' })).toContainText(shop.code)
  await expect(page.locator('tbody tr')).toHaveCount(1)

  const row = page.getByRole('button', { name: 'Product changed' })
  await row.click()
  const change = (label) => page.getByRole('dialog').getByText(label, { exact: true }).locator('..')
  await expect(change('Variants › 1 › Price')).toContainText('Before 12.5After 14')
  await expect(change('Featured')).toContainText('Before NoAfter Yes')
  await page.keyboard.press('Escape')
  await expect(row).toBeFocused()

  await field(page, 'To').fill('2020-01-02')
  await button(page, 'Clear the filters').click()
  await expect(page).toHaveURL(`${shop.dashboard}/audit`)
  await expect(field(page, 'To')).toHaveValue('')
})
