import { pdfPages } from '@/test/pdf-text'
import { adminApi, expect, PASSWORD, test, unique } from './support/fixtures'
import { MARKUP, markupFiller } from './support/markup-filler'
import { openSignedIn, photo } from './support/steps'

/** These store nothing, or take the same fields as a route that is called, into the same columns. */
const TWINS = [
  'post /merchant/merchants/{id}/stores',
  'post /store/imports/from-address',
  'post /store/inventory/bulk-adjust',
  'post /store/inventory/fulfill',
  'post /store/inventory/release',
  'post /store/inventory/reserve',
  'post /store/orders/{id}/late-payments',
  'post /store/orders/{id}/refunds/quote',
  'post /store/team/invitations/accept',
  'post /storefront/checkout',
  'put /merchant/auth/me',
  'put /store/categories/{id}',
  'put /store/content-pages/{key}',
  'put /store/customers/segments/{id}',
  'put /store/inventory/{id}',
  'put /store/products/{id}',
  'put /store/roles/{id}',
  'put /store/shipping/methods/{id}',
  'put /store/shipping/zones/{id}',
  'put /storefront/addresses/{id}',
]

const HTML =
  '<p>Rich<q>x</q><script>window.ran=1</script><a href="javascript:ran=1" onclick="ran=1">y</a></p>'

async function upload(page, path, { name, bytes }, code) {
  const multipart = { file: { name, mimeType: 'application/octet-stream', buffer: bytes } }
  const { origin } = new URL(page.url())
  const reply = await page.request.post(`${origin}/api/v1${path}`, {
    multipart,
    headers: { origin, 'x-store-code': code },
  })
  expect(reply.ok(), await reply.text()).toBe(true)
  return reply.json()
}

async function setUpShop(owner, attach) {
  const { image } = await attach('/store/images/upload')
  await owner.put(`/images/${image.id}`)
  for (const path of ['/settings', '/auth/me', '/invoices/settings']) await owner.put(path)
  await owner.put('/payment-methods', { bank_transfer: { enabled: true, iban: 'LU280019400644750000' } })
  const zone = await owner.post('/shipping/zones', { countries: ['LU'] })
  const method = await owner.post('/shipping/methods', { zone_id: zone.id, price: 1 })
  const role = await owner.post('/roles', { permissions: ['orders.view'] })
  await owner.plain.post('/team/invitations', {
    email: `${unique('staff')}@example.test`,
    role_ids: [role.id],
  })
  const category = await owner.post('/categories')
  const rich = { description: undefined, description_html: HTML }
  const product = await owner.post('/products', {
    slug: 'marked',
    sku: 'marked',
    is_featured: true,
    category_ids: [category.id],
    image_ids: [image.id],
    description_html: null,
    translations: { en: { description_html: null }, de: rich },
    variants: [
      { price: 10, stock: 9, options: { [MARKUP]: MARKUP } },
      { sku: 'other', price: 12, stock: 9, options: { [MARKUP]: 'Other' } },
    ],
  })
  const variant = { product_id: product.id, variant_id: product.variants[0].id }
  for (const kind of ['set', 'adjust']) await owner.post(`/inventory/${kind}`, { ...variant, quantity: 5 })
  await owner.post('/inventory/transfer', { ...variant, to_location: 'Shed', quantity: 1 })
  const content = `${HTML}<p>{{store_name}} {{legal_name}} {{address}}</p>`
  const texts = { content, translations: { en: { content }, de: { content } } }
  await owner.post('/content-pages', { slug: 'marked', is_published: true, show_in_header: true, ...texts })
  const pictured = { image_id: image.id, link: `/"><q>` }
  await owner.put('/theme', {
    logo_id: image.id,
    social_links: { x: 'https://x.example/"><q>' },
    sections: [
      { type: 'hero', ...pictured },
      { type: 'text_with_image', ...pictured },
      { type: 'featured_products' },
      { type: 'categories' },
      { type: 'faq', items: [{}] },
    ],
  })
  await owner.plain.post('/theme/publish', {})
  return { category, variant, method }
}

async function trade(owner, shopper, { variant, method }, attach) {
  const order = async (quantity) => {
    await shopper.plain.post('/cart/current/items', { ...variant, quantity })
    const address = { country: 'LU' }
    return shopper.post('/orders', {
      session_id: 'current',
      payment_method: 'bank_transfer',
      shipping_method_id: method.id,
      shipping_address: address,
      billing_address: address,
    })
  }
  const [paid, cancelled, unpaid] = [await order(3), await order(1), await order(1)]
  const at = `/orders/${paid.id}`
  const items = [{ order_item_id: paid.items[0].id, quantity: 1 }]
  const { proofs } = await attach(`/storefront/orders/by-key/${paid.access_key}/proofs`)
  await owner.post(`${at}/proofs/${proofs[0].id}/reject`)
  for (const step of ['notes', 'payments']) await owner.post(`${at}/${step}`)
  await owner.post(`${at}/ship`, { tracking_url: 'https://post.example/"><q>' })
  const { returns } = await owner.post(`${at}/returns`, { items })
  await owner.post(`${at}/returns/${returns[0].id}/close`)
  await owner.post(`${at}/refunds`, { items })
  await owner.post(`/orders/${cancelled.id}/cancel`)
  await owner.post(`/orders/${unpaid.id}/ship`)
  await owner.post(`/orders/${unpaid.id}/take-back`)
  await shopper.plain.post('/cart/current/items', variant)
  return paid
}

/** The markup must be there to read, and must have made no element and run nothing. */
async function expectText(page, name) {
  const found = await page.evaluate(() => ({
    elements: document.querySelectorAll('q, [onclick], [href^="javascript"]').length,
    ran: window.ran,
  }))
  expect.soft(found, name).toEqual({ elements: 0, ran: undefined })
  expect.soft(await page.locator('body').innerText(), name).toContain(MARKUP)
}

test('markup in every field that a merchant or shopper can fill stays text in pages, JSON-LD, mail and PDFs', async ({
  server,
  openStore,
  person,
}) => {
  test.slow()
  const [{ code, email, merchant, dashboard }, filler] = [await openStore(), await markupFiller(server)]
  const [shop, inShop, buyer] = [
    `${server.origin}/storefront/${code}`,
    { 'x-store-code': code },
    `${code}-buyer@example.test`,
  ]
  const page = await openSignedIn(await person(), dashboard, email, PASSWORD)
  const file = { name: '<q>&lt;{.png', bytes: await photo().png().toBuffer() }
  const attach = (path) => upload(page, path, file, code)

  await (await filler.as('merchant', {}, email, PASSWORD)).put(`/merchants/${merchant.id}`)
  const owner = await filler.as('store', {}, email, PASSWORD, { store_code: code })
  const goods = await setUpShop(owner, attach)
  const guest = await filler.as('storefront', inShop)
  const { id } = await guest.post('/auth/register', { email: buyer, password: PASSWORD })
  const shopper = await filler.as('storefront', inShop, buyer, PASSWORD)
  await shopper.put('/profile')
  await shopper.post('/addresses', { country: 'LU' })
  await shopper.plain.post('/favorites', { product_id: goods.variant.product_id })
  const order = await trade(owner, shopper, goods, attach)
  await guest.post('/withdrawals', { order_number: order.order_number, email: buyer })
  await owner.put(`/customers/${id}`, { tags: [MARKUP] })
  await owner.post(`/customers/${id}/notes`)
  await owner.post(`/customers/${id}/consents`, { is_given: true })
  await owner.post('/customers/segments', { rules: [{ field: 'tag', operator: 'is', value: MARKUP }] })
  const cell = `"${MARKUP.replaceAll('"', '""')}"`
  const sheet = `title,sku,price,category,${cell}\n${cell},new,1,${cell},${cell}\nOther,bad,${cell},,`
  const imported = await upload(
    page,
    '/store/imports?dry_run=true',
    { name: '<q>.csv', bytes: Buffer.from(sheet) },
    code,
  )
  await expect.poll(() => owner.get(`/imports/${imported.id}`)).toMatchObject({ created: 1, error_count: 1 })
  expect(filler.unused().sort()).toEqual(TWINS)

  await openSignedIn(page, `${shop}/account`, buyer, PASSWORD)
  const account = ['', '/orders', '/addresses', '/profile', '/favorites'].map((path) => `/account${path}`)
  const shopPages = [
    ...[
      '',
      '/products',
      `/products?search=${encodeURIComponent(MARKUP)}`,
      '/products/marked',
      '/de/products/marked',
    ],
    ...[`/categories/${goods.category.slug}`, '/pages/marked', '/pages/imprint', '/nothing', '/preview'],
    ...['/cart', '/checkout', `/orders/${order.access_key}`, ...account],
  ]
  const dashboardPages = [
    ...[
      '',
      '/orders',
      `/orders/${order.id}`,
      '/products',
      `/products/${goods.variant.product_id}`,
      '/categories',
    ],
    ...['/customers', `/customers/${id}`, '/inventory', '/inventory/history', '/images', '/pages', '/theme'],
    ...['/shipping', '/invoices', '/team', '/roles', '/audit', `/imports/${imported.id}`],
  ]
  for (const url of [
    ...shopPages.map((path) => shop + path),
    ...dashboardPages.map((path) => dashboard + path),
  ]) {
    await page.goto(url)
    await expectText(page, url)
  }

  await page.goto(`${shop}/products/marked`)
  await expect(page).toHaveTitle(`${MARKUP} · ${MARKUP}`)
  await expect(page.locator('meta[property="og:description"]')).toHaveAttribute('content', MARKUP)
  const described = (await page.locator('[type="application/ld+json"]').allTextContents()).map((json) =>
    JSON.parse(json),
  )
  expect(described).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: MARKUP, brand: expect.objectContaining({ name: MARKUP }) }),
      expect.objectContaining({
        itemListElement: expect.arrayContaining([expect.objectContaining({ name: MARKUP })]),
      }),
    ]),
  )

  const { invoices } = await owner.get('/invoices')
  expect(invoices.map(({ type }) => type).sort()).toEqual(['credit_note', 'invoice'])
  const fetched = (path) => page.request.get(`${server.origin}/api/v1/store${path}`, { headers: inShop })
  for (const path of [...invoices.map(({ id }) => `/invoices/${id}/pdf`), `/orders/${order.id}/packing-slip`])
    expect((await pdfPages(await (await fetched(path)).body())).join(), path).toContain(MARKUP)
  const ubl = await (await fetched(`/invoices/${invoices[0].id}/ubl`)).text()
  const parsed = (xml) => {
    const { documentElement: root } = new DOMParser().parseFromString(xml, 'text/xml')
    return [root.querySelectorAll('q, parsererror').length, root.textContent]
  }
  expect(await page.evaluate(parsed, ubl)).toEqual([0, expect.stringContaining(MARKUP)])

  const admin = await adminApi(server.port)
  const { email_logs } = await admin.get(`/email-logs?search=${buyer}`)
  expect(new Set(email_logs.map(({ template }) => template)).size).toBeGreaterThanOrEqual(7)
  const reader = await person()
  const toOwner = (await admin.get(`/email-logs?search=${email}`)).email_logs
  for (const { id, template } of [
    ...email_logs,
    ...toOwner.filter(({ template }) => /^orders/.test(template)),
  ]) {
    const { html, text } = await admin.get(`/email-logs/${id}`)
    await reader.setContent(html)
    await expectText(reader, template)
    expect(text, template).toContain(MARKUP)
  }
})
