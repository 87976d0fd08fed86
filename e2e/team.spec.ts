import { expect, mailedLink, PASSWORD, test, unique } from './support/fixtures'
import { button, chooseAction, field, fill, link, openSignedIn, visit } from './support/steps'

test('an owner makes a role and invites someone, who joins, works within it, and is removed', async ({
  server,
  openStore,
  person,
}) => {
  const [{ dashboard, email, store }, invited] = [await openStore(), `${unique('sam')}@example.test`]
  const owner = await openSignedIn(await person(), `${dashboard}/roles`, email, PASSWORD)
  await button(owner, 'New role').click()
  await field(owner, 'Name').fill('Window dresser')
  await owner.getByRole('button', { name: 'See all products' }).hover()
  await expect(owner.getByRole('tooltip')).toHaveText('See all products and categories, drafts included.')
  await owner.getByRole('checkbox', { name: 'View products' }).check()
  await button(owner, 'Save role').click()
  await expect(owner.getByRole('dialog')).toBeHidden()

  await link(owner, 'Team').click()
  await button(owner, 'Invite someone').click()
  await field(owner, 'Email').fill(invited)
  await owner.getByRole('checkbox', { name: 'Window dresser' }).check()
  await button(owner, 'Send invitation').click()
  await expect(owner.getByRole('row', { name: invited })).toContainText('Window dresser')
  const firstLink = await mailedLink(server, invited)
  await chooseAction(owner, `Actions for ${invited}`, 'Send a new link')
  await expect.poll(() => mailedLink(server, invited)).not.toBe(firstLink)

  const sam = await person()
  await sam.goto(firstLink)
  await expect(sam.getByText('replaced by a newer link')).toBeVisible()
  await visit(sam, await mailedLink(server, invited))
  await expect(sam.getByRole('heading')).toHaveText(`Join ${store.name}`)
  await fill(sam, { 'First name': 'Sam', 'Last name': 'Thill', 'New password': PASSWORD })
  await button(sam, 'Accept the invitation').click()
  await expect(sam.getByRole('heading', { name: 'Hello, Sam Thill' })).toBeVisible()
  await expect(sam.getByRole('navigation').getByRole('link')).toHaveText(['Home', 'Products', 'Categories'])
  await link(sam, 'Products').click()
  await expect(link(sam, 'Blue mug')).toBeVisible()
  await expect(link(sam, 'New product')).toBeHidden()

  await visit(owner, `${dashboard}/team`)
  await button(
    await chooseAction(owner, 'Actions for Sam Thill', 'Remove from the team'),
    'Remove from the team',
  ).click()
  // An open dialog hides the page from roles, so the row would seem gone too soon.
  await expect(owner.getByRole('dialog')).toBeHidden()
  await expect(owner.getByRole('row', { name: 'Sam Thill' })).toBeHidden()
  await sam.reload()
  await expect(sam).toHaveURL(/\/login/)
})
