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

test('sections keep their own content when others go or move, and a mistake or a conflict loses nothing', async ({
  openStore,
  person,
}) => {
  const { dashboard, email, owner } = await openStore()
  const items = [
    { question: { en: 'One?', de: 'Eins?' }, answer: { en: 'Yes', de: 'Ja' } },
    { question: { en: 'Two?' }, answer: { en: 'No' } },
  ]
  const hero = { type: 'hero', heading: { en: 'Old' }, text: { en: 'Old' }, link: '/cart', hidden: true }
  await owner.put('/theme', { sections: [hero, { type: 'text_with_image' }, { type: 'faq', items }] })
  const page = await openSignedIn(await person(), `${dashboard}/theme`, email, PASSWORD)
  const press = (name) => page.getByRole('button', { name }).first().click()
  const saved = async () => {
    await expect(page.getByText('Draft saved')).toBeVisible()
    return owner.get('/theme')
  }

  for (const name of [/^Banner/, 'Remove this section', /^Text with picture/]) await press(name)
  await field(page, 'Button text').fill('Look')
  for (const name of [/^Text with picture/, /^Questions/, /^Remove$/, 'Move up: Questions']) await press(name)
  await field(page, 'Language of the texts').selectOption('de')
  await field(page, 'Heading').fill('Fragen')
  const { sections } = await saved()
  expect(JSON.stringify(sections)).not.toMatch(/Old|cart|true|Eins|One/)
  expect(sections).toMatchObject([
    { heading: { de: 'Fragen' }, items: [items[1]] },
    { button_label: { en: 'Look' } },
  ])

  await press(/^Social links/)
  await field(page, 'Instagram').fill('not an address')
  await field(page, 'Heading').fill('Antworten')
  await expect(page.getByText('Not saved')).toBeVisible()
  await expect.poll(async () => (await owner.get('/theme')).sections[0].heading.de).toBe('Antworten')

  await owner.put('/theme', { preset: 'cellar' })
  await field(page, 'Instagram').fill('https://instagram.example/mugs')
  await press('Keep my version instead')
  expect(await saved()).toMatchObject({
    preset: 'atelier',
    social_links: { instagram: 'https://instagram.example/mugs' },
  })
})
