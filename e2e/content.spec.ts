import { adminApi, expect, PASSWORD, test, unique } from './support/fixtures'
import { button, chooseAction, confirmDialog, field, link, openSignedIn, photo, visit } from './support/steps'

const content = (page) => page.getByRole('textbox', { name: 'Content' })

async function save(page) {
  await button(page, 'Save').click()
  await expect(button(page, 'Save')).toBeHidden()
}

test('a merchant drafts, publishes and moves a page, and overrides a default', async ({
  server,
  openStore,
  person,
}) => {
  const { dashboard, email, shop, code, owner } = await openStore()
  const [page, shopper] = [
    await openSignedIn(await person(), `${dashboard}/pages`, email, PASSWORD),
    await person(),
  ]

  await link(page, 'New page').click()
  await field(page, 'Title').fill('Care <b>guide</b>')
  await content(page).fill('Greetings from {{store_name}}')
  await button(page, 'Preview').click()
  await expect(page.getByRole('dialog')).toContainText(`Greetings from Store ${code}`)
  await page.keyboard.press('Escape')
  await page.getByRole('textbox', { name: /^Address/ }).fill('terms')
  await button(page, 'Create page').click()
  await expect(page.getByText('The page “Terms of sale” has this address.')).toBeVisible()
  await page.getByRole('textbox', { name: /^Address/ }).fill('care')
  await button(page, 'Create page').click()
  await expect(page.getByText('Draft', { exact: true })).toBeVisible()
  expect((await shopper.goto(`${shop}/pages/care`)).status()).toBe(404)

  await page.getByRole('switch', { name: 'Published' }).click()
  await field(page, 'Address').fill('care-guide')
  await save(page)
  await shopper.goto(`${shop}/pages/care`)
  await expect(shopper).toHaveURL(`${shop}/pages/care-guide`)
  await expect(shopper.getByRole('heading', { level: 1 })).toHaveText('Care <b>guide</b>')

  await owner.put(`/content-pages/${page.url().split('/').at(-1)}`, {
    content: '<a href="/products">Range</a>',
  })
  await shopper.goto(`${server.origin}/storefront/${code}/pages/care`)
  await expect(link(shopper.getByRole('article'), 'Range')).toHaveAttribute(
    'href',
    `/storefront/${code}/products`,
  )

  await visit(page, `${dashboard}/pages`)
  await button(page, 'Move Contact up').click()
  await expect.poll(async () => (await owner.get('/content-pages')).content_pages[0].slug).toBe('contact')
  await link(page, 'Add the notice').click()
  await content(page).fill('Two years.')
  const notice = { name: 'notice.png', mimeType: 'image/png', buffer: await photo().png().toBuffer() }
  await page.getByRole('tabpanel').locator('[type=file]').setInputFiles(notice)
  await page.getByRole('switch', { name: 'Published' }).click()
  await save(page)
  await expect(page.getByText('Still the default text: Français, Deutsch.')).toBeVisible()
  await shopper.goto(`${shop}/pages/legal-guarantee`)
  await expect(shopper.getByRole('img', { name: 'Legal guarantee' })).toBeVisible()

  await chooseAction(page, 'Actions', 'Go back to the default')
  await confirmDialog(page, 'Go back to the default')
  await expect(content(page)).toContainText('Goods sold to consumers')
  expect((await shopper.reload()).status()).toBe(404)
})

test('an admin rewords a platform’s site and its stores’ defaults', async ({
  server,
  adminAt,
  openStore,
  person,
}) => {
  const code = unique('site')
  const { id } = await (await adminApi(server.port)).post('/platforms', {
    code,
    name: 'Green Market',
    support_email: 'hello@example.test',
  })
  const [{ shop }, site] = [await openStore({ platform_id: id }), `${server.origin}/platforms/${code}`]
  const [admin, visitor] = [await adminAt(`/content/${id}`), await person()]
  await visitor.goto(`${shop}/pages/shipping`)

  await admin.getByRole('textbox', { name: /^Headline/ }).fill('Sell <i>more</i> honey')
  await save(admin)
  await link(admin, 'Store defaults').click()
  await admin.getByRole('link', { name: 'Shipping', exact: true }).click()
  await content(admin).fill('By bicycle.')
  await save(admin)
  await visitor.reload()
  await expect(visitor.getByRole('article')).toContainText('By bicycle.')

  await visitor.goto(site)
  await expect(visitor.getByRole('heading', { level: 1 })).toHaveText('Sell <i>more</i> honey')
  await expect(visitor.locator('link[rel=canonical]')).toHaveAttribute('href', site)
  const picture = await visitor.locator('[property="og:image"]').getAttribute('content')
  expect((await visitor.request.get(picture)).headers()['content-type']).toBe('image/jpeg')
  await link(visitor, 'Ask for your shop').click()
  await expect(visitor).toHaveURL(`${site}/pages/contact`)
  await expect(link(visitor.getByRole('article'), 'hello@example.test')).toBeVisible()

  const textAt = async (url) => (await visitor.request.get(url)).text()
  expect(await textAt(`${site}/sitemap.xml`)).toContain(`<loc>${site}/pages/contact</loc>`)
  expect(await textAt(`${server.origin}/robots.txt`)).toContain(`Sitemap: ${server.origin}/sitemap.xml`)
})
