import { readFileSync } from 'node:fs'
import { expect, PASSWORD, test } from './support/fixtures'
import { button, field, openSignedIn, photo, visit } from './support/steps'

test('a merchant fills the library, arranges a product’s photos, and deletes one', async ({
  openStore,
  person,
}) => {
  const { dashboard, email, owner, product } = await openStore()
  const page = await openSignedIn(await person(), `${dashboard}/images`, email, PASSWORD)
  const dialog = page.getByRole('dialog')
  const file = (name, buffer) => ({ name, buffer, mimeType: 'application/octet-stream' })
  const images = async () => (await owner.get(`/products/${product.id}`)).images
  async function choose(name, step) {
    await button(page, `Actions for ${name}`).click()
    await page.getByRole('menuitem', { name: step }).click()
  }

  await page
    .locator('[type=file]')
    .setInputFiles([
      file('notes.txt', Buffer.from('text')),
      file('phone.heic', readFileSync('test/pictures/turned-p3.heic')),
    ])
  await expect(page.getByText('notes.txt: This file is not a picture')).toBeVisible()
  await expect(page.getByRole('row', { name: /phone\.heic/ })).toContainText('64 × 128')

  await visit(page, `${dashboard}/products/${product.id}`)
  await page.locator('[type=file]').setInputFiles(file('mug.jpg', await photo().jpeg().toBuffer()))
  await expect(page.getByAltText('mug.jpg')).toBeVisible()
  await button(page, 'Choose from the library').click()
  await dialog.getByLabel('phone.heic').check()
  await button(dialog, 'Done').click()
  await page.getByAltText('phone.heic').dragTo(page.getByAltText('mug.jpg'))
  await choose('mug.jpg', 'Edit the alt text')
  await field(dialog, /Alt text \(English\)/).fill('A brown mug')
  await button(dialog, 'Save').click()
  await expect(dialog).toBeHidden()
  await button(page, 'Save').click()
  await expect
    .poll(images)
    .toMatchObject([{ file_name: 'phone.heic', is_primary: true }, { alt: 'A brown mug' }])

  await visit(page, `${dashboard}/images`)
  await choose('phone.heic', 'Delete')
  await button(dialog, 'Delete').click()
  await expect.poll(images).toMatchObject([{ file_name: 'mug.jpg', is_primary: true }])
})
