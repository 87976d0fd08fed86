import { expect, PASSWORD, test } from './support/fixtures'
import { field, openSignedIn, photo, visit } from './support/steps'

test('a merchant restyles the shop beside its preview, and shoppers see it once it is published', async ({
  openStore,
  person,
  server,
}) => {
  const { dashboard, email, shop, code } = await openStore()
  const [page, shopper] = [
    await openSignedIn(await person(), `${dashboard}/theme`, email, PASSWORD),
    await person(),
  ]
  const preview = page.frameLocator('iframe')
  const press = (name) => page.getByRole('button', { name }).first().click()
  await expect(preview.getByText('Blue mug')).toBeVisible()

  await press(/^Style/)
  await page.getByRole('radio', { name: /Studio/ }).check()
  await press(/^Colours/)
  const background = page.getByRole('textbox', { name: 'Background' }).first()
  await background.fill('#222222')
  await expect(page.getByText('Text is hard to read on this background')).toBeVisible()
  await background.fill('cream')
  await expect(page.getByText('Not saved')).toBeVisible()
  await background.fill('#fff8e1')
  await expect(preview.locator('body')).toHaveCSS('background-color', 'rgb(255, 248, 225)')

  await press(/^Logo and tagline/)
  const logo = { name: 'logo.png', mimeType: 'image/png', buffer: await photo().png().toBuffer() }
  await page.getByRole('group', { name: 'Logo' }).getByLabel('Upload').setInputFiles(logo)
  await expect(preview.getByRole('banner').getByRole('img', { name: `Store ${code}` })).toBeVisible()

  await press('Add a section')
  await page.getByRole('menuitem', { name: 'Questions and answers' }).click()
  await field(page, 'Question').fill('Is it blue?')
  await field(page, 'Answer').fill('Very.')
  await press('Move up: Questions and answers')
  await expect(preview.getByRole('main').getByRole('heading', { level: 2 })).toHaveText([
    'Questions and answers',
    'New in',
  ])
  await field(page, 'Language of the texts').selectOption('de')
  await expect(field(page, 'Question')).toHaveAttribute('placeholder', 'Is it blue?')
  await field(page, 'Question').fill('Ist sie blau?')
  await expect(preview.getByText('Ist sie blau?')).toBeVisible()

  await visit(shopper, `${server.origin}/storefront/${code}/preview`)
  await expect(shopper).toHaveURL(new RegExp(`/store/${code}/login`))
  await visit(shopper, `${shop}/de`)
  await expect(shopper.locator('html')).toHaveAttribute('data-preset', 'atelier')

  await press('Publish')
  await expect(page.getByText('Your shop now has this theme')).toBeVisible()
  await shopper.reload()
  await expect(shopper.locator('html')).toHaveAttribute('data-preset', 'studio')
  await shopper.getByText('Ist sie blau?').click()
  await expect(shopper.getByText('Very.')).toBeVisible()

  await press('Remove this section')
  await expect(preview.getByText('Ist sie blau?')).toBeHidden()
  await press('Discard the draft')
  await page.getByRole('dialog').getByRole('button', { name: 'Discard the draft' }).click()
  await expect(preview.getByText('Ist sie blau?')).toBeVisible()
})
