import { readFile } from 'node:fs/promises'
import { expect } from '@playwright/test'
import sharp from 'sharp'

export const field = (page, label) => page.getByLabel(label, { exact: true }).filter({ visible: true })

export const button = (page, name) => page.getByRole('button', { name, exact: true })

export const link = (page, name) => page.getByRole('link', { name }).first()

export const total = (page) => page.getByText('Total', { exact: true }).locator('..')

export const photo = () => sharp({ create: { width: 900, height: 600, channels: 3, background: '#754' } })

/** Opens a page and waits until its scripts run. */
export const visit = (page, url) => page.goto(url, { waitUntil: 'networkidle' })

export async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value)
}

/** On a dashboard's login page, in any language. */
export async function signIn(page, name, password) {
  await page.locator('[name=email_or_username]').fill(name)
  await page.locator('[name=password]').fill(password)
  await page.locator('form:has([name=password]) [type=submit]').first().click()
  await page.waitForURL((url) => !url.pathname.endsWith('/login'), { waitUntil: 'networkidle' })
}

export async function openSignedIn(page, url, name, password) {
  await page.goto(url)
  await signIn(page, name, password)
  return page
}

/** Presses a button that opens a dialog, fills that in, and confirms with the button of the same name. */
export async function throughDialog(page, name, values = {}) {
  await button(page, name).click()
  await confirmDialog(page, name, values)
}

export async function addToCartAndCheckOut(page) {
  await button(page, 'Add to cart').click()
  await link(page.getByRole('dialog', { name: 'Your cart' }), 'Check out').click()
  await expect(page.getByRole('heading', { name: 'Checkout' })).toBeVisible()
  await expect(page.getByRole('navigation', { name: 'Terms and privacy' }).getByRole('link')).toHaveCount(3)
}

export const GUEST = { Email: 'guest@example.test', 'First name': 'Ada', 'Last name': 'Weis' }
export const ADDRESS = { 'Street and number': '1, rue Haute', Postcode: '1718', 'Town or city': 'Luxembourg' }

export async function placeOrder(page, values) {
  await fill(page, values)
  await button(page, 'Order with obligation to pay').click()
  await expect(page.getByRole('heading', { name: 'Thank you for your order' })).toBeVisible()
}

export async function register(page, password) {
  // The login page, which may still be showing, has an Email field too.
  await expect(button(page, 'Create account')).toBeVisible()
  await fill(page, { ...GUEST, Email: 'ada@example.test', Password: password })
  await button(page, 'Create account').click()
}

/** Chooses from a page's or a row's menu of actions. */
export async function chooseAction(page, menu, name) {
  await button(page, menu).click()
  await page.getByRole('menuitem', { name }).click()
  return page.getByRole('dialog')
}

export async function pick(page, label, text) {
  await page.getByRole('combobox', { name: label }).click()
  await page.getByPlaceholder('Search', { exact: true }).fill(text)
  await page.getByRole('option', { name: text }).click()
}

/** Follows a link that answers a file, and gives that file's name and bytes. */
export async function downloadFrom(page, locator) {
  const [download] = await Promise.all([page.waitForEvent('download'), locator.click()])
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) }
}

/** Fills in a dialog that is open, and confirms it. */
export async function confirmDialog(page, name, values = {}) {
  const dialog = page.getByRole('dialog')
  await fill(dialog, values)
  await button(dialog, name).click()
  await expect(dialog).toBeHidden()
}
