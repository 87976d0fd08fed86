import { randomUUID } from 'node:crypto'

export const ADMIN = { ADMIN_EMAIL: 'admin@example.com', ADMIN_PASSWORD: randomUUID() }

/** The admin API, signed in. A body makes a call a POST. */
export async function adminApi(origin: string) {
  let token = ''
  async function call(route: string, body?: object) {
    const isJson = body && !(body instanceof FormData)
    const response = await fetch(`${origin}/api/v1/admin${route}`, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${token}`, ...(isJson && { 'content-type': 'application/json' }) },
      body: isJson ? JSON.stringify(body) : body,
    })
    if (!response.ok) throw new Error(`${route}: ${await response.text()}`)
    return response.json()
  }
  token = (
    await call('/auth/login', { email_or_username: ADMIN.ADMIN_EMAIL, password: ADMIN.ADMIN_PASSWORD })
  ).access_token
  return call
}

export async function openStore(origin: string, name = 'bench'): Promise<number> {
  const [admin, email] = [await adminApi(origin), `${name}@example.com`]
  const merchant = await admin('/merchants', { name, owner_email: email, contact_email: email })
  const store = {
    merchant_id: merchant.id,
    name,
    store_code: name,
    subdomain: name,
    storefront_languages: ['fr', 'de', 'en', 'lb'],
  }
  return (await admin('/stores', store)).id
}
