import { addToZone } from './support/dns-zone'
import { expect, PASSWORD, test } from './support/fixtures'
import { addToCartAndCheckOut, button, field, openSignedIn, throughDialog, visit } from './support/steps'

test('a merchant connects a domain, and shoppers are sent there to buy', async ({
  server,
  openStore,
  person,
}) => {
  const { code, email, dashboard, shop, product } = await openStore()
  const host = `${code}.example.test`
  const page = await openSignedIn(await person(), `${dashboard}/domains`, email, PASSWORD)
  const [dialog, card] = [page.getByRole('dialog'), page.getByRole('region', { name: host })]

  await button(page, 'Add domain').click()
  await field(dialog, 'Domain').fill(`*.${host}`)
  await button(dialog, 'Add domain').click()
  await expect(dialog).toContainText('A wildcard (*) cannot be used')
  await field(dialog, 'Domain').fill(`https://${host.toUpperCase()}/welcome`)
  await button(dialog, 'Add domain').click()
  await button(card, 'Check now').click()
  await expect(card).toContainText('There is no TXT record of this name')

  const copied = (type) =>
    card
      .getByRole('group', { name: `${type} record` })
      .locator('dd')
      .allTextContents()
  const [[, proofName, token], [, name, target]] = [await copied('TXT'), await copied('CNAME')]
  addToZone({ [proofName]: { TXT: [token] } })
  await button(card, 'Check now').click()
  await button(card, 'Make primary').click()
  await expect(dialog).toContainText(`No check shows that ${host} leads to your store`)
  await button(dialog, 'Cancel').click()

  addToZone({ [name]: { CNAME: target } })
  await button(card, 'Check now').click()
  await expect(card).toContainText('Connected')
  await throughDialog(page, 'Make primary')

  const shopper = await person()
  const path = `/en/products/${product.slug}?utm_source=caf%C3%A9&ref=a%26b`
  const arrival = await visit(shopper, shop + path)
  const redirect = await arrival.request().redirectedFrom().response()
  expect(shopper.url()).toBe(`http://${host}:${server.port}${path}`)
  expect(redirect.status()).toBe(301)
  // A browser that kept it would go on redirecting after the merchant has changed their mind.
  expect(redirect.headers()['cache-control']).toContain('no-store')
  await addToCartAndCheckOut(shopper)
  expect(new URL(shopper.url()).hostname).toBe(host)

  await throughDialog(page, 'Remove')
  await expect(page.getByText('No domain of your own yet')).toBeVisible()
  await visit(shopper, shop + path)
  expect(shopper.url()).toBe(shop + path)
  expect((await shopper.goto(`http://${host}:${server.port}/`)).status()).toBe(404)
})
