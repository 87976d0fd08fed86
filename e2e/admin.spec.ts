import { adminApi, expect, PASSWORD, test, unique } from './support/fixtures'
import { button, chooseAction, field, fill, link, openSignedIn, pick, visit } from './support/steps'

const statusOf = async (page, url) => (await page.goto(url)).status()

test('a new platform gets a brand, modules and a menu, and its stores follow', async ({
  server,
  adminAt,
  openStore,
  person,
}) => {
  const [admin, code] = [await adminAt('/platforms'), unique('brand')]
  await button(admin, 'New platform').click()
  await fill(admin, { Name: 'Green Market', Code: code })
  await button(admin, 'Create platform').click()
  await admin.getByRole('textbox', { name: 'Colour' }).first().fill('#0f6b4f')
  await button(admin, 'Save').click()
  await expect(admin.getByText('Saved', { exact: true })).toBeVisible()
  const { dashboard, email, shop } = await openStore({ platform_id: Number(admin.url().split('/').at(-1)) })

  await link(admin, 'Modules').click()
  await admin.getByRole('switch', { name: 'Catalogue' }).click()
  await expect(admin.getByRole('dialog')).toContainText(
    'These are switched off with it: Cart, Vouchers, Checkout, Downloads, Favourites, Imports and feeds.',
  )
  await button(admin, 'Switch off').click()
  await expect(admin.getByRole('switch', { name: 'Cart' })).not.toBeChecked()

  await link(admin, 'Menus').click()
  await admin.getByRole('switch', { name: 'Show Team' }).click()
  for (const _ of ['Invoices', 'Orders']) await button(admin, 'Move Customers up').click()
  await button(admin, 'Save').click()
  await expect(button(admin, 'Save')).toBeHidden()

  const owner = await openSignedIn(await person(), dashboard, email, PASSWORD)
  await expect(owner).toHaveTitle('Home · Green Market')
  await expect(link(owner, 'Home')).toHaveCSS('color', 'rgb(15, 107, 79)')
  const menu = await owner.getByRole('navigation').getByRole('link').allInnerTexts()
  expect(menu.slice(0, 4)).toEqual(['Home', 'Customers', 'Orders', 'Invoices'])
  expect(menu).not.toContain('Team')
  for (const url of [
    `${dashboard}/team`,
    `${dashboard}/t%65am`,
    `${dashboard}/products`,
    `${shop}/products`,
    `${shop}/cart`,
  ]) {
    expect(await statusOf(owner, url), url).toBe(404)
  }
  expect(await statusOf(owner, shop)).toBe(200)

  await link(admin, 'Modules').click()
  await admin.getByRole('switch', { name: 'Checkout' }).click()
  await expect(admin.getByRole('dialog')).toContainText(
    'These are switched on with it: Catalogue, Cart, Vouchers.',
  )
  await button(admin, 'Switch on').click()
  await expect(admin.getByRole('switch', { name: 'Catalogue' })).toBeChecked()
  await owner.goto(`${dashboard}/products`)
  await expect(link(owner, 'Blue mug')).toBeVisible()
  await owner.goto(`${server.origin}/platforms/${code}`)
  await expect(owner.getByRole('banner')).toContainText('Green Market')
})

test('a merchant changes hands: the former owner is out, and the new one walks in from the portal', async ({
  server,
  adminAt,
  openStore,
  person,
}) => {
  const [sold, buyer] = [await openStore(), await openStore()]
  const seller = await openSignedIn(await person(), sold.dashboard, sold.email, PASSWORD)
  const admin = await adminAt(`/merchants/${sold.merchant.id}`)

  const dialog = await chooseAction(admin, 'Actions', 'Transfer ownership')
  await pick(admin, 'New owner', buyer.email)
  await field(dialog, 'Reason').fill('Sold at the market')
  await button(dialog, 'Transfer ownership').click()
  await expect(dialog).toContainText('Confirm this to go on.')
  await dialog.getByRole('checkbox', { name: 'I confirm this transfer' }).check()
  await button(dialog, 'Transfer ownership').click()
  await expect(admin.getByText(buyer.email, { exact: true })).toBeVisible()
  await expect(admin.getByText('Merchant transferred')).toBeVisible()

  await seller.reload()
  await expect(seller).toHaveURL(/\/login/)

  const owner = await person()
  await owner.context().addCookies([{ name: 'lang', value: 'en', url: server.origin }])
  await openSignedIn(owner, `${server.origin}/merchant`, buyer.email, PASSWORD)
  await button(owner.getByRole('listitem').filter({ hasText: sold.store.name }), 'Open dashboard').click()
  await expect(owner).toHaveURL(sold.dashboard)

  await visit(owner, `${server.origin}/merchant/stores/new?merchant=${sold.merchant.id}`)
  await field(owner, 'Store name').fill(`Annex ${sold.code}`)
  await button(owner, 'Create store').click()
  await expect(link(owner, `annex-${sold.code}.localhost`)).toBeVisible()
})

test('a store is deactivated, activated and deleted, each time after a warning', async ({
  adminAt,
  openStore,
  person,
}) => {
  const { store, shop, dashboard } = await openStore()
  const [admin, visitor] = [await adminAt(`/stores/${store.id}`), await person()]

  await button(await chooseAction(admin, 'Actions', 'Deactivate'), 'Deactivate').click()
  await expect(admin.getByText('Deactivated', { exact: true })).toBeVisible()
  expect(await statusOf(visitor, shop)).toBe(404)
  await visitor.goto(dashboard)
  await expect(visitor.getByRole('heading', { name: store.name })).toBeVisible()
  await expect(visitor.locator('[name=password]')).toBeHidden()

  await chooseAction(admin, 'Actions', 'Activate')
  await expect(admin.getByText('Deactivated', { exact: true })).toBeHidden()
  expect(await statusOf(visitor, shop)).toBe(200)

  const dialog = await chooseAction(admin, 'Actions', 'Delete')
  await expect(dialog).toContainText(`Delete ${store.name}?`)
  await button(dialog, 'Delete').click()
  await expect(admin).toHaveURL(/\/admin\/stores$/)
  await expect(link(admin, store.name)).toBeHidden()
})

test('a new platform admin sees their own platforms, one at a time', async ({
  server,
  adminAt,
  openStore,
  person,
}) => {
  const api = await adminApi(server.port)
  const [north, south] = await Promise.all(
    [unique('north'), unique('south')].map((code) => api.post('/platforms', { code, name: code })),
  )
  const [{ store: inNorth }, { store: inSouth }] = [
    await openStore({ platform_id: north.id }),
    await openStore({ platform_id: south.id }),
  ]
  const user = await api.post('/users', { email: `${unique('lena')}@example.test` })

  const operator = await adminAt(`/users/${user.id}`)
  await button(operator, 'Change').click()
  for (const name of [/^Platform admin/, north.name, south.name])
    await operator.getByRole('checkbox', { name }).check()
  await button(operator.getByRole('dialog'), 'Save').click()
  await expect(operator.getByRole('dialog')).toBeHidden()

  const page = await openSignedIn(
    await person(),
    `${server.origin}/admin/stores`,
    user.email,
    user.temporary_password,
  )
  await fill(page, { 'Temporary password': user.temporary_password, 'New password': PASSWORD })
  await button(page, 'Save password').click()
  await page.waitForURL(/\/stores$/, { waitUntil: 'networkidle' })
  const shown = () => page.getByRole('row').filter({ hasText: 'Store shop-' })
  const [first, second] = north.id < south.id ? [inNorth, inSouth] : [inSouth, inNorth]
  await expect(shown()).toHaveText([new RegExp(first.name)])
  await expect(link(page, 'Settings')).toBeHidden()

  await page.getByRole('button', { name: /^Platform:/ }).click()
  await page.getByRole('menuitemradio', { name: second.platform_name }).click()
  await page.waitForURL(/\/admin$/)
  await expect(shown()).toHaveText([new RegExp(second.name)])
  expect(await statusOf(page, `${server.origin}/admin/stores/1`)).toBe(404)
  expect(await statusOf(page, `${server.origin}/admin/settings`)).toBe(403)
})
