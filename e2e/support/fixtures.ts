import { randomUUID } from 'node:crypto'
import { test as base, expect } from '@playwright/test'
import { ADMIN } from './processes'
import { openSignedIn } from './steps'

export { expect }

export const PASSWORD = 'correct horse battery'

export const unique = (prefix) => `${prefix}-${randomUUID().slice(0, 8)}`

/** Calls the API as a program would, for a test's set-up. */
export function apiOf(port, surface, headers = {}) {
  const send = (method) => async (path, body?) => {
    const response = await fetch(`http://127.0.0.1:${port}/api/v1/${surface}${path}`, {
      method,
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json', ...headers },
    })
    const reply = await response.json()
    if (!response.ok) throw new Error(`${method} ${path}: ${JSON.stringify(reply)}`)
    return reply
  }
  const signIn = async (email_or_username, password, extra = {}) => {
    const { access_token } = await send('POST')('/auth/login', { email_or_username, password, ...extra })
    return apiOf(port, surface, { ...headers, authorization: `Bearer ${access_token}` })
  }
  return { get: send('GET'), post: send('POST'), put: send('PUT'), signIn }
}

export const adminApi = (port) => apiOf(port, 'admin').signIn(ADMIN.ADMIN_EMAIL, ADMIN.ADMIN_PASSWORD)

/** The link in the newest mail to an address, as an operator with no mail server finds it. */
export async function mailedLink({ port }, address) {
  const admin = await adminApi(port)
  const { email_logs } = await admin.get(`/email-logs?search=${address}`)
  return (await admin.get(`/email-logs/${email_logs[0].id}`)).link
}

/** A new English-speaking store with one product. */
async function openStore({ port, origin }, { platform_id } = {}) {
  const [admin, code] = [await adminApi(port), unique('shop')]
  const email = `${code}@example.test`
  const merchant = await admin.post('/merchants', {
    name: code,
    owner_email: email,
    contact_email: email,
    platform_id,
  })
  const english = { default_language: 'en', dashboard_language: 'en', storefront_language: 'en' }
  const store = await admin.post('/stores', {
    merchant_id: merchant.id,
    name: `Store ${code}`,
    store_code: code,
    subdomain: code,
    platform_id,
    ...english,
  })
  const owner = await apiOf(port, 'store').signIn(email, merchant.temporary_password, { store_code: code })
  await owner.post('/auth/change-password', {
    current_password: merchant.temporary_password,
    new_password: PASSWORD,
  })
  const product = await owner.post('/products', {
    title: 'Blue mug',
    price: 12.5,
    stock: 10,
    translations: { de: { title: 'Blaue Tasse' } },
  })
  return {
    code,
    email,
    merchant,
    store,
    owner,
    product,
    dashboard: `${origin}/store/${code}`,
    shop: `http://${code}.localhost:${port}`,
  }
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  server: async ({}, use, { project }) => {
    const server = JSON.parse(process.env.STOA_TEST_SERVERS)[project.name]
    await use({ ...server, port: server.env.PORT, origin: `http://localhost:${server.env.PORT}` })
  },

  openStore: ({ server }, use) => use((options) => openStore(server, options)),

  /** A browser that is signed in as the super admin, at a page of the admin area. */
  adminAt: ({ server, person }, use) =>
    use(async (path) =>
      openSignedIn(await person(), `${server.origin}/admin${path}`, ADMIN.ADMIN_EMAIL, ADMIN.ADMIN_PASSWORD),
    ),

  /** Opens a browser for another person. Any script error on their pages fails the test. */
  person: async ({ browser }, use) => {
    const [contexts, errors] = [[], []]
    await use(async (options = {}) => {
      const context = await browser.newContext(options)
      contexts.push(context)
      context.on('weberror', (error) => errors.push(error.error().message))
      context.on('console', (message) => {
        if (message.type() === 'error' && !message.text().includes('Failed to load resource'))
          errors.push(message.text())
      })
      return context.newPage()
    })
    for (const context of contexts) await context.close()
    expect(errors).toEqual([])
  },
})
