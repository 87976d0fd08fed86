import { expect, PASSWORD, test } from './support/fixtures'
import { ADMIN } from './support/processes'
import { button, field, fill, link, openSignedIn, photo, signIn, throughDialog, visit } from './support/steps'

test('signing in returns to the page that was asked for, and signing out ends it', async ({
  openStore,
  person,
}) => {
  const [{ dashboard, email }, page] = [await openStore(), await person()]
  await visit(page, `${dashboard}/products?search=mug`)
  await fill(page, { 'Email or username': email, Password: 'wrong' })
  await button(page, 'Sign in').click()
  await expect(page.getByText('These sign-in details are not right.')).toBeVisible()
  await expect(field(page, 'Email or username')).toHaveValue(email)

  await signIn(page, email, PASSWORD)
  await expect(page).toHaveURL(`${dashboard}/products?search=mug`)
  await button(page, 'Your account').click()
  await page.getByRole('menuitem', { name: 'Sign out' }).click()
  await page.waitForURL(/login$/)
  await page.goto(dashboard)
  await expect(page).toHaveURL(/login\?returnTo/)
})

test('the other ways in: a store’s code, the merchant portal, and the admin host', async ({
  server,
  openStore,
  person,
}) => {
  const [{ code, email, dashboard, store }, page] = [await openStore(), await person()]
  await visit(page, `${server.origin}/store`)
  await page.locator('[name=store_code]').fill(code.toUpperCase())
  await signIn(page, email, PASSWORD)
  await expect(page).toHaveURL(dashboard)

  await openSignedIn(page, `${server.origin}/merchant`, email, PASSWORD)
  await expect(page.getByText(store.name)).toBeVisible()

  await openSignedIn(
    page,
    `http://admin.localhost:${server.port}/stores`,
    ADMIN.ADMIN_EMAIL,
    ADMIN.ADMIN_PASSWORD,
  )
  await link(page.getByRole('navigation'), 'Stores').click()
  await expect(link(page, store.name)).toBeVisible()
})

test('a table keeps search, sort and page in the address, and acts on a selection', async ({
  openStore,
  person,
}) => {
  const { dashboard, email, owner } = await openStore()
  for (let number = 10; number < 34; number++)
    await owner.post('/products', { title: `Plate ${number}`, price: number })
  const page = await openSignedIn(await person(), `${dashboard}/products`, email, PASSWORD)
  const firstRow = page.getByRole('row').nth(1)

  await button(page, 'Price').click()
  await expect(firstRow).toContainText('Plate 10')
  await button(page, 'Next page').click()
  await expect(page.getByText('21–25 of 25')).toBeVisible()
  await visit(page, page.url())
  await expect(firstRow).toContainText('Plate 29')

  await field(page, 'Search by name or SKU').fill('teapot')
  await button(page, 'Clear the filters').click()
  await expect(field(page, 'Search by name or SKU')).toHaveValue('')
  await page.goBack()
  await expect(page.getByText('Nothing matches')).toBeVisible()

  await field(page, 'Search by name or SKU').fill('plate 33')
  await expect(firstRow).toContainText('Plate 33')
  const found = (await owner.get('/products?search=plate 33')).total
  await field(page, 'Select all on this page').check()
  await throughDialog(page, 'Delete')
  await expect(page.getByText('Nothing matches')).toBeVisible()
  expect((await owner.get('/products')).total).toBe(25 - found)
})

test('a form shows errors at their fields, keeps what was typed, and warns before it is lost', async ({
  openStore,
  person,
}) => {
  const { dashboard, email, owner, product } = await openStore()
  const page = await openSignedIn(await person(), `${dashboard}/products/${product.id}`, email, PASSWORD)

  await fill(page, { Title: '  <b>Big</b> mug ', 'Sale price': '13,00' })
  await button(page, 'Save').click()
  await expect(field(page, 'Sale price')).toHaveAccessibleDescription(
    'The sale price must be below the price.',
  )
  await expect(field(page, 'Sale price')).toBeFocused()

  const warning = page
    .waitForEvent('dialog')
    .then(async (dialog) => [dialog.message(), await dialog.dismiss()])
  await link(page, 'Orders').click()
  expect((await warning)[0]).toContain('Your changes are not saved.')

  await field(page, 'Sale price').fill('9,9')
  await button(page, 'Save').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Big</b> mug')
  await expect(field(page, 'Title')).toHaveValue('<b>Big</b> mug')
  await expect(button(page, 'Save')).toBeHidden()
  expect(await owner.get(`/products/${product.id}`)).toMatchObject({
    sale_price: 9.9,
    translations: { de: { title: 'Blaue Tasse' } },
  })

  await page.getByRole('button', { name: 'set the stock of' }).click()
  await field(page, 'On hand').fill('7')
  await button(page, 'Set stock').click()
  await expect(page.getByRole('button', { name: '7 on hand' })).toBeVisible()
})

test('the Back button asks before unsaved work is lost', async ({ openStore, person }) => {
  const { dashboard, email } = await openStore()
  const page = await openSignedIn(await person(), `${dashboard}/products`, email, PASSWORD)
  const goBack = (answer) =>
    Promise.all([
      page.waitForEvent('dialog').then((dialog) => dialog[answer]()),
      page.evaluate(() => history.back()),
    ])
  await link(page, 'Blue mug').click()
  await field(page, 'Title').fill('Red mug')
  await expect(button(page, 'Save')).toBeVisible()

  await goBack('dismiss')
  await field(page, 'Brand').click()
  await expect(field(page, 'Title')).toHaveValue('Red mug')
  await goBack('accept')
  await expect(page).toHaveURL(`${dashboard}/products`)
})

test('saving waits for a photo that is on its way, and stops if that is refused', async ({
  openStore,
  person,
}) => {
  const { dashboard, email, owner } = await openStore()
  const page = await openSignedIn(await person(), `${dashboard}/products/new`, email, PASSWORD)
  async function saveWhileUploading(buffer) {
    const held = new Promise((resolve) => page.route('**/images/upload', resolve, { times: 1 }))
    await page.locator('[type=file]').setInputFiles({ name: 'photo.png', mimeType: 'image/png', buffer })
    await button(page, 'Create product').click()
    await expect(page.getByText('Saving…')).toBeVisible()
    await (await held).continue()
  }
  await fill(page, { Title: 'Jug', Price: '20' })

  await saveWhileUploading(Buffer.from('not a picture'))
  await expect(page.getByText('Nothing was saved')).toBeVisible()
  await saveWhileUploading(await photo().png().toBuffer())
  await page.waitForURL(/products\/\d+$/)
  expect((await owner.get('/products?search=jug')).products).toMatchObject([
    { images: [{ file_name: 'photo.png' }] },
  ])
})

test('Ctrl+K finds a product, and the switcher changes the language for good', async ({
  openStore,
  person,
}) => {
  const { dashboard, email, owner, product } = await openStore()
  const page = await openSignedIn(await person(), dashboard, email, PASSWORD)

  await page.keyboard.press('Control+k')
  await page.keyboard.type('blue')
  await expect(page.getByRole('option', { name: 'Blue mug', selected: true })).toBeVisible()
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL(`${dashboard}/products/${product.id}`)

  await button(page, 'Language: en').click()
  await page.getByRole('menuitemradio', { name: 'Lëtzebuergesch' }).click()
  await expect(link(page, 'Bestellungen')).toBeVisible()
  expect((await owner.get('/auth/me')).preferred_language).toBe('lb')
})

test('another store’s dashboard and its ids stay closed', async ({ openStore, person }) => {
  const [own, other] = [await openStore(), await openStore()]
  const page = await openSignedIn(await person(), own.dashboard, own.email, PASSWORD)

  expect((await page.goto(`${own.dashboard}/products/${other.product.id}`)).status()).toBe(404)
  await expect(page.getByRole('heading', { name: 'This page does not exist' })).toBeVisible()
  await page.goto(`${other.dashboard}/products`)
  await expect(page).toHaveURL(/login\?returnTo/)
})

test('staff see the menu of their role, and a page beyond it says so', async ({ server, person }) => {
  const page = await openSignedIn(
    await person(),
    `${server.origin}/store/nord`,
    'staff@nord.example',
    server.demoPassword,
  )
  await expect(page.getByRole('navigation').getByRole('link')).toHaveText([
    'Home',
    'Orders',
    'Products',
    'Categories',
    'Stock',
  ])
  expect((await page.goto(`${server.origin}/store/nord/payments`)).status()).toBe(403)
  await expect(page.getByRole('heading', { name: 'You cannot open this page' })).toBeVisible()
})
