import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, PASSWORD, test } from './support/fixtures'
import {
  ADDRESS,
  addToCartAndCheckOut,
  button,
  confirmDialog,
  downloadFrom,
  field,
  fill,
  GUEST,
  link,
  openSignedIn,
  photo,
  pick,
  placeOrder,
  visit,
} from './support/steps'

const ELSEWHERE = `http://${process.env.OUTBOUND_ALLOW_HOSTS}`

const files = {}
const otherShop = createServer(({ url }, response) =>
  response.writeHead(files[url] ? 200 : 404).end(files[url]),
)
test.beforeAll(() => once(otherShop.listen(Number(new URL(ELSEWHERE).port), '127.0.0.1'), 'listening'))
test.afterAll(() => otherShop.close().closeAllConnections())

const drop = (page, name, lines, encoding: BufferEncoding = 'utf8') =>
  page
    .locator('[type=file]')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(lines.join('\r\n'), encoding) })

const figure = (page, name) =>
  page
    .getByRole('term')
    .filter({ hasText: new RegExp(`^${name}$`) })
    .locator('+ dd')

async function carryOut(page) {
  await expect(page.getByText('This is a preview')).toBeVisible()
  await button(page, 'Start the import').click()
  await expect(page.getByText('Completed', { exact: true })).toBeVisible()
}

test('a merchant imports a Shopify file, and a shopper buys one of its variants', async ({
  openStore,
  person,
}) => {
  const { dashboard, email, owner, shop } = await openStore()
  files['/shirt.jpg'] = await photo().jpeg().toBuffer()
  const page = await openSignedIn(await person(), `${dashboard}/products`, email, PASSWORD)
  await page.getByRole('link', { name: 'Import', exact: true }).click()
  await expect(page.getByText('Drop a file here')).toBeVisible()
  await drop(page, 'products_export.csv', [
    'Handle,Title,Body (HTML),Vendor,Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price,Image Src',
    `linen-shirt,Linen shirt,<p>Airy</p>,Nord,Shirts,true,Size,Small,LS-S,3,39.90,${ELSEWHERE}/shirt.jpg`,
    'linen-shirt,,,,,,,Large,LS-L,2,44.90,',
    'wool-hat,Wool hat,,Nord,Hats,true,Title,Default Title,WH,1,ask us,',
  ])
  await expect(page.getByRole('row', { name: /Linen shirt/ })).toContainText('€39.90')
  await expect(figure(page, 'Rows left out')).toHaveText('1')
  expect(String((await downloadFrom(page, link(page, 'Download all'))).bytes)).toMatch(
    /\n4,Variant Price,Left out,.*ask us/,
  )
  expect((await owner.get('/products')).total).toBe(1)
  await carryOut(page)
  await expect(figure(page, 'Pictures fetched')).toHaveText('1')

  const shopper = await person()
  await expect(async () => {
    await visit(shopper, `${shop}/products/linen-shirt`)
    await expect(shopper.locator('main img[src*="/uploads/"]').first()).toBeVisible({ timeout: 500 })
  }).toPass()
  await shopper.getByRole('radio', { name: 'Large' }).check()
  await addToCartAndCheckOut(shopper)
  await placeOrder(shopper, { ...GUEST, ...ADDRESS })
  expect((await owner.get('/orders')).orders).toMatchObject([{ total: 44.9 }])

  await visit(page, `${dashboard}/products`)
  const { bytes } = await downloadFrom(page, page.getByRole('link', { name: 'Export' }))
  expect(String(bytes)).toMatch(/linen-shirt,.*LS-L/)
})

test('a home-made sheet goes in once the merchant has answered what Stoa cannot know', async ({
  openStore,
  person,
}) => {
  const { dashboard, email, owner } = await openStore()
  const page = await openSignedIn(await person(), `${dashboard}/imports/new`, email, PASSWORD)
  await drop(page, 'Lager.csv', ['Wat\tPreis\tWährung', 'Flügel\t1.800\tCHF'], 'latin1')
  await page.getByLabel('Wat', { exact: true }).selectOption({ label: 'Title' })
  await button(page, 'Apply the columns').click()
  await expect(page.getByText('Say below which column')).toBeHidden()
  await button(page, 'The whole number 1800').click()
  await expect(page.getByText('What does “1.800” mean?')).toBeHidden()
  await field(page, '1 CHF is').fill('1,05')
  await button(page, 'Convert').click()
  await button(page, 'Give them stock').click()
  await confirmDialog(page, 'Apply', { 'Stock where none is given': '2' })
  await expect(page.getByRole('row', { name: /Flügel/ })).toContainText(/Stock 2/)
  await carryOut(page)
  expect((await owner.get('/products?search=Flügel')).products).toMatchObject([
    { title: 'Flügel', price: 1890, total_inventory: 2 },
  ])
})

test('a merchant synchronises Letzshop feeds, and hands out a feed of their own', async ({
  openStore,
  person,
}) => {
  const { dashboard, email, owner } = await openStore()
  const feed = (title) =>
    `id\ttitle\tprice\tavailability\tlink\timage_link\n7\t${title}\t5.00 EUR\tin stock\t\t`
  Object.assign(files, { '/en.tsv': feed('Cup'), '/fr.tsv': feed('Tasse') })
  const page = await openSignedIn(await person(), `${dashboard}/marketplace`, email, PASSWORD)
  await fill(page, { English: `${ELSEWHERE}/en.tsv`, Français: `${ELSEWHERE}/fr.tsv` })
  await page.getByLabel('Synchronise', { exact: true }).selectOption('Only by hand')
  await button(page, 'Save').click()
  await button(page, 'Synchronise now').click()
  await confirmDialog(page, 'Synchronise now')
  await carryOut(page)
  expect((await owner.get('/products?search=Cup')).products).toMatchObject([
    { translations: { fr: { title: 'Tasse' } } },
  ])

  await visit(page, `${dashboard}/marketplace`)
  await expect(page.getByText('1 new')).toBeVisible()
  await button(page, 'Create the addresses').click()
  const address = await page.getByText(/\/fr\.tsv$/).innerText()
  expect(await (await page.request.get(address)).text()).toContain('Tasse')
})

test('an admin imports a file for a store, and finds it among all imports', async ({
  openStore,
  adminAt,
}) => {
  const { code, owner } = await openStore()
  const page = await adminAt('/imports')
  await button(page, 'Import a file').first().click()
  await pick(page, 'Store', code)
  await expect(page.getByText('Drop a file here')).toBeVisible()
  await drop(page, 'jugs.csv', ['name;price;stock', 'Jug;9,50;4'])
  await carryOut(page)
  expect((await owner.get('/products?search=Jug')).products).toMatchObject([{ price: 9.5 }])
  await link(page, 'Imports').click()
  await expect(page.getByRole('row', { name: new RegExp(`jugs.csv.*${code}`) })).toContainText('1 new')
})
