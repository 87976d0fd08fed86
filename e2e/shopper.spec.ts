import { expect, PASSWORD, test } from './support/fixtures'
import { stoa, succeeds } from './support/processes'
import {
  ADDRESS,
  addToCartAndCheckOut,
  button,
  field,
  fill,
  GUEST,
  link,
  placeOrder,
  register,
  total,
  visit,
} from './support/steps'

const MODES = {
  subdomain: async ({ shop }) => shop,
  path: async ({ code }, { origin }) => `${origin}/storefront/${code}`,
  'platform path': async ({ code }, { origin }) => `${origin}/platforms/main/storefront/${code}`,
  async 'custom domain'({ code }, { env, port }) {
    await succeeds(stoa(['domains', 'add', code, `${code}.example.test`], env))
    return `http://${code}.example.test:${port}`
  },
}

for (const [mode, rootOf] of Object.entries(MODES)) {
  test(`in ${mode} mode, a shopper registers at checkout, orders, follows the order and signs out`, async ({
    server,
    openStore,
    person,
  }) => {
    const [store, page] = [await openStore(), await person()]
    const root = await rootOf(store, server)

    await visit(page, root)
    await link(page, 'Blue mug').click()
    await addToCartAndCheckOut(page)
    await link(page, 'Have an account? Sign in').click()
    await link(page, 'Create an account').click()
    await register(page, PASSWORD)
    await page.waitForURL(`${root}/checkout`, { waitUntil: 'networkidle' })
    await expect(field(page, 'Last name')).toHaveValue('Weis')
    await placeOrder(page, ADDRESS)
    expect(page.url()).toContain(`${root}/orders/`)

    const [order] = (await store.owner.get('/orders')).orders
    await store.owner.post(`/orders/${order.id}/ship`, { tracking_number: 'CP123' })
    await link(page, 'Your account').click()
    await expect(link(page, order.order_number)).toContainText('Collected')
    await link(page, order.order_number).click()
    await expect(page.getByText('CP123')).toBeVisible()

    // A server action that leads to `/` must land on this store's home page, not the platform's.
    await link(page, 'Your account').click()
    await button(page, 'Sign out').click()
    await expect(page).toHaveURL(root)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(store.store.name)
    await page.goto(`${root}/account`)
    await expect(page).toHaveURL(/\/account\/login\?returnTo=/)
  })

  test(`in ${mode} mode, a guest buys without JavaScript`, async ({ server, openStore, person }) => {
    const [store, page] = [await openStore(), await person({ javaScriptEnabled: false })]
    const root = await rootOf(store, server)

    await page.goto(`${root}/products/blue-mug`)
    await button(page, 'Add to cart').click()
    await expect(page).toHaveURL(`${root}/cart`)
    await button(page, 'More: Blue mug').click()
    await link(page, 'Check out').click()
    await placeOrder(page, { ...GUEST, ...ADDRESS })
    await expect(page.getByText('To pay: €25.00')).toBeVisible()
  })
}

for (const javaScriptEnabled of [true, false]) {
  test(`a price that changes during checkout is shown before it is charged, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async ({
    openStore,
    person,
  }) => {
    const [{ shop, owner, product }, page] = [await openStore(), await person({ javaScriptEnabled })]
    await visit(page, `${shop}/products/blue-mug`)
    await button(page, 'Add to cart').click()
    await link(page, 'Check out').click()
    await fill(page, { ...GUEST, ...ADDRESS })
    await owner.put(`/products/${product.id}`, { price: 14 })

    await button(page, 'Order with obligation to pay').click()
    await expect(page.getByText('The total has changed.')).toBeVisible()
    await expect(total(page)).toContainText('€14.00')
    await placeOrder(page, {})
    expect((await owner.get('/orders')).orders).toMatchObject([{ total: 14, customer_name: 'Ada Weis' }])
  })
}

test('checkout follows the cart drawer, and shows a change from another tab before ordering it', async ({
  openStore,
  person,
}) => {
  const [{ shop, owner }, page] = [await openStore(), await person()]
  await visit(page, `${shop}/products/blue-mug`)
  await addToCartAndCheckOut(page)
  await fill(page, { ...GUEST, ...ADDRESS })

  await link(page, 'Cart, 1 item').click()
  await button(page, 'More: Blue mug').click()
  await expect(total(page)).toContainText('€25.00')
  await button(page, 'Close').click()

  const tab = await page.context().newPage()
  await visit(tab, `${shop}/cart`)
  await button(tab, 'More: Blue mug').click()
  await expect(link(tab, 'Cart, 3 items')).toBeVisible()

  await button(page, 'Order with obligation to pay').click()
  await expect(page.getByText('Your cart has changed.')).toBeVisible()
  await expect(total(page)).toContainText('€37.50')
  await placeOrder(page, {})
  expect((await owner.get('/orders')).orders).toMatchObject([{ total: 37.5 }])
})

test('a line below a new minimum leads back to the cart, which says so and mends it', async ({
  openStore,
  person,
}) => {
  const [{ shop, owner, product }, page] = [await openStore(), await person()]
  await visit(page, `${shop}/products/blue-mug`)
  await addToCartAndCheckOut(page)
  await owner.put(`/products/${product.id}`, { min_quantity: 3 })

  await visit(page, `${shop}/checkout`)
  await expect(page.getByText('Order at least 3.')).toBeVisible()
  await button(page, 'More: Blue mug').click()
  await link(page, 'Check out').click()
  await expect(total(page)).toContainText('€37.50')
})

test('two stores on one host share neither cart nor sign-in', async ({ server, openStore, person }) => {
  const [first, second, page] = [await openStore(), await openStore(), await person()]
  const [a, b] = [first, second].map(({ code }) => `${server.origin}/storefront/${code}`)
  await visit(page, `${a}/account/register`)
  await register(page, PASSWORD)
  await page.waitForURL(`${a}/account`)
  await visit(page, `${a}/products/blue-mug`)
  await addToCartAndCheckOut(page)

  await page.goto(`${b}/cart`)
  await expect(page.getByText('Your cart is empty')).toBeVisible()
  await visit(page, `${b}/account`)
  await fill(page, { Email: 'ada@example.test', Password: PASSWORD })
  await button(page, 'Sign in').click()
  await expect(page.getByText('These sign-in details are not right.')).toBeVisible()
})

test('the language switcher keeps the page, and is remembered', async ({ server, openStore, person }) => {
  const [{ code }, page] = [await openStore(), await person()]
  const root = `${server.origin}/storefront/${code}`
  await visit(page, `${root}/products/blue-mug`)
  await link(page, 'Deutsch').click()

  await expect(page).toHaveURL(`${root}/de/products/blue-mug`)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Blaue Tasse')
  await expect(link(page, 'Alle Produkte')).toHaveAttribute('href', `/storefront/${code}/de/products`)
  await page.goto(`${root}/cart`)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ihr Warenkorb')
  await page.goto(`${root}/fr/cart`)
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr')
})
