import { apiOf, expect, PASSWORD, test } from './support/fixtures'
import {
  ADDRESS,
  button,
  chooseAction,
  confirmDialog,
  downloadFrom,
  field,
  fill,
  link,
  openSignedIn,
  register,
  throughDialog,
  visit,
} from './support/steps'

const MARKUP = '<img src=x onerror=alert(1)>'

const menu = (page, name) =>
  page.getByRole('navigation', { name: 'Your account' }).getByRole('link', { name })

/** A customer with one paid and collected order. */
async function buyer(server, { code, owner, product }, isNew) {
  const [guest, email] = [apiOf(server.port, 'storefront', { 'x-store-code': code }), 'ada@example.test']
  if (isNew)
    await guest.post('/auth/register', { email, password: PASSWORD, first_name: 'Ada', last_name: MARKUP })
  const customer = await guest.signIn(email, PASSWORD)
  await customer.post('/cart/current/items', { product_id: product.id })
  const shipping_address = { street: '1, rue Haute', city: 'Luxembourg', postal_code: '1718', country: 'LU' }
  const order = await customer.post('/orders', {
    session_id: 'current',
    shipping_address,
    payment_method: 'cash',
  })
  for (const step of ['payments', 'ship']) await owner.post(`/orders/${order.id}/${step}`, {})
  return order
}

for (const javaScriptEnabled of [true, false]) {
  test(`a shopper keeps an account, and erases it, ${javaScriptEnabled ? 'with' : 'without'} JavaScript`, async ({
    server,
    openStore,
    person,
  }) => {
    const [store, page] = [await openStore(), await person({ javaScriptEnabled })]
    const root = javaScriptEnabled ? `${server.origin}/storefront/${store.code}` : store.shop
    const open = async (name) => {
      await menu(page, name).click()
      await expect(page.getByRole('heading', { level: 1, name })).toBeVisible()
    }
    const press = async (name, answer) => {
      await button(page, name).click()
      await expect(page.getByText(answer)).toBeVisible()
      await page.waitForLoadState('networkidle')
    }

    await visit(page, `${root}/products/blue-mug`)
    await button(page, 'Add to favourites').click()
    await link(page, 'Create an account').click()
    await page.getByLabel('I would like news and offers').check()
    await register(page, PASSWORD)
    await page.waitForURL(`${root}/products/blue-mug`)
    if (javaScriptEnabled) {
      await button(page, 'Remove from favourites').click()
      await press('Add to favourites', 'Remove from favourites')
      await visit(page, `${root}/account`)
      await open('Favourites')
    } else await button(page, 'Add to favourites').click()
    await expect(link(page.getByRole('main'), 'Blue mug')).toBeVisible()
    await link(page, 'Edit list').click()
    await press('Remove Blue mug', 'No favourites yet')

    await open('Addresses')
    await link(page, 'Add an address').click()
    await expect(button(page, 'Save address')).toBeVisible()
    await fill(page, { ...ADDRESS, Company: MARKUP })
    await press('Save address', MARKUP)
    await link(page, 'Edit').click()
    await field(page, 'Company').fill('')
    await press('Save address', 'The address is saved.')
    await expect(page.getByText(MARKUP)).toHaveCount(0)

    const order = await buyer(server, store, false)
    await open('Orders')
    await expect(link(page, order.order_number)).toContainText('Blue mug')
    await open('Invoices')
    expect(String((await downloadFrom(page, link(page, 'PDF'))).bytes)).toMatch(/^%PDF/)

    await open('Profile')
    await press('Unsubscribe', 'You are unsubscribed.')
    await page.locator('select[name=preferred_language]').selectOption('de')
    await press('Save', 'Ihre Angaben sind gespeichert.')

    await visit(page, `${root}/en/account/privacy`)
    const data = JSON.parse((await downloadFrom(page, link(page, 'Download your data'))).bytes)
    expect(data.marketing_consents.map(({ source }) => source)).toEqual(['account', 'registration'])
    await page.getByLabel('cannot be undone').check()
    await field(page, 'Current password').fill('a guess')
    await press('Erase my account', 'This is not your password.')
    await field(page, 'Current password').fill(PASSWORD)
    await press('Erase my account', 'Only the invoices are kept')
    expect([(await store.owner.get('/customers')).total, (await store.owner.get('/invoices')).total]).toEqual(
      [0, 1],
    )
  })
}

test('staff note, tag, segment, export and erase a customer', async ({ server, openStore, person }) => {
  const store = await openStore()
  const order = await buyer(server, store, true)
  await expect.poll(async () => (await store.owner.get('/customers')).customers[0].total_spent).toBe(12.5)
  const page = await openSignedIn(
    await person(),
    `${store.dashboard}/orders/${order.id}`,
    store.email,
    PASSWORD,
  )
  await link(page, `Ada ${MARKUP}`).click()
  await expect(page.getByText('Lifetime value').locator('..')).toContainText('€12.50')
  await expect(link(page, order.order_number)).toBeVisible()
  await throughDialog(page, 'Add note', { Note: `Likes ${MARKUP}` })
  await throughDialog(page, 'Record consent', { 'When and how they said so': 'At the market' })
  await button(page, 'Edit tags').click()
  await confirmDialog(page, 'Save', { Tags: 'VIP, club' })
  for (const text of [`Likes ${MARKUP}`, '“At the market”', 'club'])
    await expect(page.getByText(text)).toBeVisible()

  await visit(page, `${store.dashboard}/customers/segments/new`)
  await expect(page.getByText('0 customers')).toBeVisible()
  await field(page, 'Name').fill('Dear ones')
  await field(page, 'Property').selectOption('Tag')
  await field(page, 'Value').fill('vip')
  await expect(page.getByText('1 customer', { exact: true })).toBeVisible()
  await button(page, 'Create segment').click()
  await page.waitForURL(/segment_id=/)
  expect(String((await downloadFrom(page, link(page, 'Export'))).bytes)).toContain('"club, vip"')

  await link(page, 'ada@example.test').click()
  await (await chooseAction(page, 'Actions', 'Erase data')).getByLabel('cannot be undone').last().check()
  await confirmDialog(page, 'Erase data')
  await expect(page.getByText('No customers yet')).toBeVisible()
  await visit(page, `${store.dashboard}/orders/${order.id}`)
  await expect(page.getByText('Erased customer')).toBeVisible()
})
