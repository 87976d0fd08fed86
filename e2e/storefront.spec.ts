import { gzipSync } from 'node:zlib'
import axe from 'axe-core'
import { expect, test } from './support/fixtures'
import { ask } from './support/plain-http'
import { ADDRESS, button, field, GUEST, link, visit } from './support/steps'

const SHIRT = {
  title: 'Linen shirt',
  variants: [
    { options: { Size: 'S', Colour: 'Red' }, price: 30, stock: 7431 },
    { options: { Size: 'M', Colour: 'Red' }, price: 32, stock: 0 },
    { options: { Size: 'M', Colour: 'Blue' }, price: 34, stock: 2 },
  ],
}

const drawer = (page) => page.getByRole('dialog', { name: 'Your cart' })
const radio = (page, name) => page.getByRole('radio', { name })
const cards = (page) => page.getByRole('region', { name: 'Products' }).getByRole('listitem')

async function tabTo(page, locator) {
  await expect(locator).toBeVisible()
  for (let presses = 0; presses < 60; presses++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return
    await page.keyboard.press('Tab')
  }
  throw new Error(`Tab never reaches ${locator}`)
}

test('a purchase by keyboard alone', async ({ openStore, person }) => {
  const [{ shop, owner }, page] = [await openStore(), await person()]
  await owner.post('/products', SHIRT)
  const press = async (locator, key = 'Enter') => {
    await tabTo(page, locator)
    await page.keyboard.press(key)
  }

  await visit(page, shop)
  await press(field(page, 'Search'))
  await expect(page.getByRole('combobox')).toBeFocused()
  await page.keyboard.type('lin')
  await expect(page.getByRole('option')).toHaveText([/Linen shirt.*From €30.00/, 'Show the result'])
  await page.keyboard.press('Escape')
  await expect(page.getByRole('listbox')).toBeHidden()
  await page.keyboard.press('ArrowDown')
  await expect(page.getByRole('listbox')).toBeVisible()
  await page.keyboard.press('ArrowDown')
  await expect(page.getByRole('option', { selected: true })).toContainText('Linen shirt')
  await page.keyboard.press('Enter')

  await press(radio(page, /^S$/), 'ArrowRight')
  await expect(radio(page, 'M Sold out')).toBeChecked()
  await expect(button(page, 'Sold out')).toBeDisabled()
  await press(radio(page, 'Red'), 'ArrowRight')
  await expect(page.getByText('Only 2 left')).toBeVisible()
  await press(button(page, 'Add to cart'))
  await expect(drawer(page)).toHaveAccessibleDescription('Added: Linen shirt')
  await page.keyboard.press('Escape')
  await expect(button(page, 'Add to cart')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(drawer(page)).toHaveAccessibleDescription('Added: Linen shirt')
  await press(link(page, 'Check out'))

  for (const [label, value] of Object.entries({ ...GUEST, ...ADDRESS })) {
    await tabTo(page, field(page, label))
    await page.keyboard.type(value)
  }
  await press(button(page, 'Order with obligation to pay'))
  await expect(page.getByRole('heading', { name: 'Thank you for your order' })).toBeVisible()
  expect((await owner.get('/orders')).orders).toMatchObject([{ total: 68 }])
})

test('the cart shows a change before the server answers, and takes back one that it refuses', async ({
  openStore,
  person,
}) => {
  const [{ shop }, page] = [await openStore(), await person()]
  await visit(page, `${shop}/products/blue-mug`)
  let answer = () => {}
  const held = new Promise((resolve) => {
    answer = resolve
  })
  await page.route('**/cart/current/items', (route) => held.then(() => route.continue()))

  await button(page, 'Add to cart').click()
  await button(page, 'More: Blue mug').click()
  await expect(drawer(page).getByText('Subtotal')).toContainText('€25.00')
  await expect(link(page, 'Check out')).toBeDisabled()
  answer()
  await expect(link(page, 'Check out')).toBeEnabled()

  await field(page, 'Quantity: Blue mug').fill('11')
  await page.keyboard.press('Enter')
  await expect(drawer(page).getByRole('alert')).toContainText('Only 10 of “Blue mug” left')
  await expect(field(page, 'Quantity: Blue mug')).toHaveValue('2')
  await button(page, 'Remove Blue mug').click()
  await expect(page.getByText('Your cart is empty')).toBeVisible()
})

test('filters apply at once, and Back undoes them one by one', async ({ openStore, person }) => {
  const [{ shop, owner }, page] = [await openStore(), await person()]
  await owner.post('/products', SHIRT)
  await owner.post('/products', { title: 'Old jug', price: 50, stock: 0 })
  await visit(page, `${shop}/products`)
  const inStock = page.getByRole('checkbox', { name: 'In stock' })

  await inStock.check()
  await expect(cards(page)).toHaveText([/Linen shirt/, /Blue mug/])
  await expect(inStock).toBeFocused()
  await field(page, 'Sort').selectOption('price_asc')
  await expect(cards(page)).toHaveText([/Blue mug/, /Linen shirt/])
  await field(page, 'From').fill('20')
  await page.keyboard.press('Enter')
  await expect(cards(page)).toHaveText([/Linen shirt/])

  await page.goBack()
  await expect(field(page, 'From')).toHaveValue('')
  await page.goBack()
  await expect(field(page, 'Sort')).toHaveValue('')
  await page.goBack()
  await expect(inStock).not.toBeChecked()
  await expect(cards(page)).toHaveCount(3)
})

test('a public page is fetched when its link is pointed at, and a personal one never', async ({
  openStore,
  person,
}) => {
  const [{ shop }, page] = [await openStore(), await person()]
  const fetched = new Set()
  page.on('request', (request) => request.headers().rsc && fetched.add(new URL(request.url()).pathname))
  await visit(page, `${shop}/products`)
  await link(page, 'Your account').focus()
  await link(page, 'Blue mug').hover()
  await expect.poll(() => [...fetched]).toEqual(['/products/blue-mug'])
})

test('without JavaScript a shopper gets past a 404, filters, and buys a variant', async ({
  openStore,
  person,
}) => {
  const { shop, owner } = await openStore()
  const page = await person({ javaScriptEnabled: false, viewport: { width: 375, height: 740 } })
  await owner.post('/products', SHIRT)
  await owner.post('/categories', { name: 'Clothes' })
  for (const path of ['/nothing/here', '/categories/gone', '/pages/gone', '/products/shirt']) {
    expect((await page.goto(shop + path)).status(), path).toBe(404)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('This page does not exist')
    await expect(link(page.getByRole('main'), 'Clothes')).toBeVisible()
    await expect(link(page, 'Linen shirt')).toBeVisible()
  }

  await field(page, 'Search the shop').fill('linen')
  await page.keyboard.press('Enter')
  await button(page, 'Filters').click()
  await page.getByRole('checkbox', { name: 'Blue' }).check()
  await button(page, 'Apply').click()
  await expect(link(page, 'Remove the filter Colour · Blue')).toBeVisible()
  await link(page, 'Linen shirt').click()
  await radio(page, 'Blue').check()
  await button(page, 'Add to cart').click()
  await expect(page.getByRole('alert')).toContainText('This combination is not offered.')
  await radio(page, /^M/).check()
  await radio(page, 'Blue').check()
  await button(page, 'Add to cart').click()
  await expect(page.getByText('M / Blue · €34.00')).toBeVisible()
})

test('search engines get one address for each page and language, and text as text', async ({
  server,
  openStore,
  person,
}) => {
  const [{ code, shop, owner }, page] = [await openStore(), await person()]
  const title = '</script><img src=x onerror=alert(1)> "Shirt"'
  await owner.post('/products', {
    ...SHIRT,
    title,
    slug: 'shirt',
    description: `${title} <!--`,
    brand: title,
  })
  const attribute = (selector, name = 'href') => page.locator(`head ${selector}`).getAttribute(name)

  const response = await page.goto(`${server.origin}/storefront/${code}/de/products/shirt?variant=1`)
  expect(await response.text()).not.toMatch(/\b7431\b/)
  expect(await attribute('[rel=canonical]')).toBe(`${shop}/de/products/shirt`)
  expect(await attribute('[hreflang=fr]')).toBe(`${shop}/fr/products/shirt`)
  expect(await attribute('[hreflang=x-default]')).toBe(`${shop}/products/shirt`)
  expect(await attribute('[property="og:title"]', 'content')).toBe(title)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title)
  const data = await page.locator('[type="application/ld+json"]').allTextContents()
  expect(data.map((json) => JSON.parse(json))).toMatchObject([
    {
      '@type': 'BreadcrumbList',
      itemListElement: [{ item: `${shop}/de` }, { position: 2 }, { name: title }],
    },
    {
      '@type': 'Product',
      name: title,
      offers: [{ price: 30 }, { availability: 'https://schema.org/OutOfStock' }, { priceCurrency: 'EUR' }],
    },
  ])

  const isIndexed = async (path) =>
    !/<meta name="robots" content="noindex/.test((await ask(server, `${code}.localhost${path}`)).body)
  for (const path of ['/', '/products', '/products/shirt']) expect(await isIndexed(path), path).toBe(true)
  for (const path of [
    '/cart',
    '/account/login',
    '/products?search=mug',
    '/products?in_stock=true',
    '/products?page=9',
  ])
    expect(await isIndexed(path), path).toBe(false)

  const file = async (path) => (await ask(server, `${code}.localhost${path}`)).body
  expect(await file('/robots.txt')).toContain(`Sitemap: ${shop}/sitemap.xml`)
  expect(await file('/sitemap.xml')).toContain(`${shop}/sitemaps/products-1.xml`)
  expect(await file('/sitemaps/products-1.xml')).toContain(`${shop}/de/products/shirt`)
  expect((await ask(server, `${code}.localhost/sitemaps/products-2.xml`)).status).toBe(404)
})

test('the product page loads at most 180 kB of script, with nothing of the dashboards or another language', async ({
  openStore,
  person,
}) => {
  const [{ shop }, page] = [await openStore(), await person()]
  const scripts = []
  page.on(
    'response',
    (response) => response.request().resourceType() === 'script' && scripts.push(response.body()),
  )
  const html = await (await visit(page, `${shop}/products/blue-mug`)).text()
  const bodies = await Promise.all(scripts)

  expect(bodies.reduce((bytes, body) => bytes + gzipSync(body).length, 0)).toBeLessThanOrEqual(180_000)
  const all = [html, ...bodies].join()
  const foreign = [
    'Warenkorb',
    'panier',
    'Kuerf',
    'Create product',
    'data-radix',
    'ProseMirror',
    'QueryClient',
    'ZodError',
  ]
  expect(foreign.filter((text) => all.includes(text))).toEqual([])
})

for (const width of [375, 1440]) {
  test(`at ${width} px, axe finds nothing in any preset with a panel open`, async ({ server, person }) => {
    const page = await person({ viewport: { width, height: 800 } })
    async function expectSound(what) {
      await page.evaluate(axe.source)
      const { violations } = await page.evaluate(() => window.axe.run())
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
          what,
        )
        .toEqual([])
    }
    for (const code of ['atelier', 'mosella', 'nord']) {
      const root = `http://${code}.localhost:${server.port}/en`
      await visit(page, `${root}/no-such-page`)
      await field(page, 'Search the shop').fill(code.slice(0, 3))
      await expect(page.getByRole('listbox')).toBeVisible()
      await expectSound(`${code} 404`)

      await visit(page, `${root}/products?in_stock=true&sort=created_at`)
      await expectSound(`${code} list`)
      if (await button(page, 'Filters').isVisible()) {
        await button(page, 'Filters').click()
        await expectSound(`${code} filters`)
        await page.keyboard.press('Escape')
      }
      await cards(page).first().click()
      await link(page, 'Enlarge').click()
      await button(page, 'Next picture').click()
      await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Picture 2 of 2')
      await button(page, 'Zoom in').click()
      await expectSound(`${code} viewer`)
      await page.keyboard.press('Escape')
      await expectSound(`${code} product`)
      await button(page, 'Add to cart').click()
      await expect(link(page, 'Check out')).toBeEnabled()
      await expectSound(`${code} drawer`)
    }
  })
}
