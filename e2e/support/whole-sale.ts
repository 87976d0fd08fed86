import { expect, PASSWORD, test, unique } from './fixtures'
import { ADMIN } from './processes'
import {
  ADDRESS,
  addToCartAndCheckOut,
  button,
  field,
  fill,
  GUEST,
  link,
  openSignedIn,
  photo,
  placeOrder,
  throughDialog,
  visit,
} from './steps'

async function openShop(admin, origin, code) {
  const email = `${code}@example.test`
  await openSignedIn(admin, `${origin}/admin`, ADMIN.ADMIN_EMAIL, ADMIN.ADMIN_PASSWORD)
  await link(admin.getByRole('navigation'), 'Merchants').click()
  await link(admin, 'New merchant').click()
  await fill(admin, { 'Business name': 'Weis & Daughters', 'Contact email': email, 'Owner’s email': email })
  await button(admin, 'Create merchant').click()
  const password = await admin.getByText(/^\w{4}(-\w{4}){3}$/).textContent()

  await link(admin, 'Create its first store').click()
  await field(admin, 'Store name').fill(code.replace('-', ' '))
  await expect(field(admin, 'Subdomain')).toHaveValue(code)
  for (const list of ['The shop opens in', 'Main language of products', 'The dashboard opens in'])
    await field(admin, list).selectOption('en')
  await button(admin, 'Create store').click()
  await admin.waitForURL(/stores\/\d+$/)
  const address = (text) => link(admin, text).getAttribute('href')
  return {
    email,
    password,
    shop: await address(`${code}.localhost`),
    dashboard: await address(`/store/${code}`),
  }
}

async function stockShop(owner, { email, password, dashboard }) {
  await openSignedIn(owner, dashboard, email, password)
  await fill(owner, { 'Temporary password': password, 'New password': PASSWORD })
  await button(owner, 'Save password').click()
  await owner.waitForURL(dashboard, { waitUntil: 'networkidle' })

  await link(owner, 'Add product').click()
  await fill(owner, { Title: 'Walnut board', Price: '24,50', Stock: '5' })
  const buffer = await photo().jpeg().toBuffer()
  await owner.locator('[type=file]').setInputFiles({ name: 'board.jpg', mimeType: 'image/jpeg', buffer })
  await expect(owner.getByAltText('board.jpg')).toBeVisible()
  await button(owner, 'Create product').click()
  await expect(owner.getByRole('heading', { name: 'Walnut board' })).toBeVisible()

  await link(owner, 'Payments').click()
  await field(owner, 'Accept bank transfers').check()
  await fill(owner, { 'Account holder': 'Weis & Daughters', IBAN: 'LU28 0019 4006 4475 0000' })
  await button(owner, 'Save').click()
  await expect(owner.getByText('Saved', { exact: true })).toBeVisible()
}

async function buyTwo(shopper, shop) {
  await visit(shopper, shop)
  await field(shopper, 'Search').click()
  await field(shopper, 'What are you looking for?').fill('walnut')
  await shopper.keyboard.press('Enter')
  await shopper.waitForURL(/search=walnut/, { waitUntil: 'networkidle' })
  await link(shopper, 'Walnut board').click()
  await expect(shopper.getByAltText('Walnut board')).toHaveJSProperty('complete', true)
  expect(await shopper.getByAltText('Walnut board').evaluate((image) => image.naturalWidth)).toBeGreaterThan(
    0,
  )

  await field(shopper, 'Quantity').fill('2')
  await addToCartAndCheckOut(shopper)
  await expect(shopper.getByText('Including VAT 17%').locator('..')).toContainText('€7.12')
  await shopper.getByRole('radio', { name: 'Bank transfer' }).check()
  await placeOrder(shopper, { ...GUEST, ...ADDRESS })
  await expect(shopper.getByText('To pay: €49.00')).toBeVisible()
  await expect(shopper.getByText('LU28 0019 4006 4475 0000')).toBeVisible()
}

async function fulfil(owner) {
  const stock = async () => {
    await link(owner, 'Stock').click()
    await owner.waitForURL(/inventory$/)
    return owner.getByRole('row', { name: 'Walnut board' }).getByRole('cell')
  }
  await expect(await stock()).toHaveText([/Walnut board/, 'MAIN', '2', '3', '5'])

  await link(owner, 'Orders').click()
  await link(owner, 'Ada Weis').click()
  await throughDialog(owner, 'Mark as paid')
  await expect(owner.getByText('€49.00 received')).toBeVisible()
  await throughDialog(owner, 'Hand over')
  await expect(owner.getByText('Collected', { exact: true })).toBeVisible()
  await expect(await stock()).toHaveText([/Walnut board/, 'MAIN', '0', '3', '3'])
}

/** From an empty platform to a fulfilled order, by three people in three browsers, in subdomain mode. */
export async function wholeSale(origin, person) {
  const [admin, owner, shopper] = [await person(), await person(), await person()]
  const opened = await test.step('an admin creates a merchant and a store', () =>
    openShop(admin, origin, unique('woodshop')))
  await test.step('the owner adds a product with a photo and stock', () => stockShop(owner, opened))
  await test.step('a guest finds it and orders', () => buyTwo(shopper, opened.shop))
  await test.step('the owner marks it paid and ships it', () => fulfil(owner))
  await shopper.reload()
  await expect(shopper.getByRole('main').getByRole('list').first().getByRole('listitem')).toHaveText([
    'Ordered',
    'Paid',
    'Collected',
  ])
}
