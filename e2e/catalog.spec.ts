import { expect, PASSWORD, test } from './support/fixtures'
import { button, field, fill, link, openSignedIn, photo, visit } from './support/steps'

const picture = async (name, hue) => ({
  name,
  mimeType: 'image/png',
  buffer: await photo().modulate({ hue }).png().toBuffer(),
})

test('a product is built with variants and photos, and found by a misspelt, unaccented word', async ({
  openStore,
  person,
}) => {
  const { dashboard, email, shop } = await openStore()
  const page = await openSignedIn(await person(), `${dashboard}/products/new`, email, PASSWORD)
  await fill(page, { Title: 'Théière émaillée', Price: '30' })
  await field(page, 'Description').click()
  await button(page, 'Bold').click()
  await page.keyboard.type('<Hand> made')
  await page
    .locator('[type=file]')
    .setInputFiles([await picture('red.png', 0), await picture('blue.png', 180)])

  await button(page, 'Add an option, such as size').click()
  await fill(page, { 'Option name': 'Size', 'Its values': 'Small, Large' })
  await button(page, 'Make the variants').click()
  const [small, large] = ['Small', 'Large'].map((name) => page.getByRole('group', { name }))
  await fill(small, { Stock: '0' })
  await fill(large, { Price: '42,50', Stock: '9' })
  await large.getByText('Sale dates, barcode and more').click()
  await field(large, 'Contents').fill('1,25')
  await field(large, 'Unit').selectOption('l')
  await large.getByRole('radio', { name: 'Photo 2' }).check()
  await button(page, 'Create product').click()
  await expect(page.getByRole('heading', { name: 'Théière émaillée' })).toBeVisible()

  const shopper = await person()
  await visit(shopper, `${shop}/products?search=theeire`)
  await expect(link(shopper, 'Blue mug')).toBeHidden()
  await link(shopper, 'Théière émaillée').click()
  await expect(shopper.getByRole('radio', { name: 'Large' })).toBeChecked()
  await expect(shopper.getByText('€34.00 / l').first()).toBeVisible()
  await expect(shopper.locator('.rich-text strong')).toHaveText('<Hand> made')
  const lead = shopper.getByAltText('Théière émaillée')
  const largePicture = await lead.getAttribute('src')
  await shopper.getByRole('radio', { name: 'Small' }).check()
  await expect(lead).not.toHaveAttribute('src', largePicture)

  const { search } = new URL(shopper.url())
  await field(page, 'Name in the address').fill('teapot')
  await button(page, 'Save').click()
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
  await shopper.reload()
  await expect(shopper).toHaveURL(`${shop}/products/teapot${search}`)
  await expect(shopper.getByRole('radio', { name: 'Small' })).toBeChecked()
})

test('an admin who edits a product that its owner has just changed is told, and loses nothing', async ({
  adminAt,
  openStore,
}) => {
  const { store, product, owner } = await openStore()
  const page = await adminAt(`/stores/${store.id}/products/${product.id}`)
  await field(page, 'Title').fill('Green mug')
  await owner.put(`/products/${product.id}`, { price: 14 })
  await button(page, 'Save').click()
  await expect(page.getByText('changed this product after you opened it')).toBeVisible()
  await expect(field(page, 'Title')).toHaveValue('Green mug')

  await button(page, 'Discard').click()
  await expect(field(page, 'Price')).toHaveValue('14.00')
  await field(page, 'Title').fill('Green mug')
  await button(page, 'Save').click()
  await expect(page.getByRole('heading', { name: 'Green mug' })).toBeVisible()

  await link(page, 'Categories').click()
  await button(page, 'Add category').first().click()
  await field(page, 'Name').fill('Kitchen')
  await button(page, 'Save').click()
  await expect(page.getByRole('row', { name: 'Kitchen' })).toBeVisible()
  await link(page, 'Products').click()
  await page.getByRole('checkbox', { name: 'Select this row' }).check()
  await button(page, 'Change prices').click()
  await field(page, 'Percentage').fill('-10')
  await button(page, 'Apply').click()
  await expect(page.getByRole('row', { name: 'Green mug' })).toContainText('€12.60')
})
