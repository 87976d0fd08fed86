import { randomUUID } from 'node:crypto'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import sharp from 'sharp'
import { modules } from '@/lib/generated/modules'
import { forStore, systemContext } from '@/lib/kernel/context'
import { createMerchant, createStore, createUser } from '@/lib/modules/tenancy'
import { setAdminAccess } from '@/lib/modules/tenancy/services/admin-access'
import { createAdminRole, listAdminRoles } from '@/lib/modules/tenancy/services/admin-roles'
import { createPlatform } from '@/lib/modules/tenancy/services/save-platform'
import { createStoreRole } from '@/lib/modules/tenancy/services/store-roles'
import { putInTeam } from '@/lib/modules/tenancy/services/team'
import { client, ok } from './client'

export const PASSWORD = 'correct horse battery'

export const ADDRESS = { street: '1, rue Haute', city: 'Luxembourg', postal_code: '1718', country: 'LU' }

export const unique = (prefix) => `${prefix}-${randomUUID().slice(0, 8)}`

export const system = () => systemContext(modules)

export const newUser = (values = {}) =>
  createUser(system(), { email: `${unique('user')}@example.com`, password: PASSWORD, ...values })

/** `anonymous`, signed in. */
export async function signIn(anonymous, email, extra = {}) {
  const { access_token } = await ok(
    anonymous.post('/auth/login', { email_or_username: email, password: PASSWORD, ...extra }),
  )
  return anonymous.with({ authorization: `Bearer ${access_token}` })
}

async function newAdmin(role, platform_ids) {
  const user = await newUser()
  await setAdminAccess(system(), user.id, { role_ids: [role.id], platform_ids })
  return { ...(await signIn(client('admin'), user.email)), user, role }
}

const presetRole = async (preset) => (await listAdminRoles(system())).find((role) => role.preset === preset)

export const superAdmin = async () => newAdmin(await presetRole('super_admin'), [])

/** In the preset role, or in one of their own with `permissions`. */
export async function platformAdmin(platformIds, permissions?) {
  const own = permissions && { name: unique('role'), permissions: ['admin:access', ...permissions] }
  return newAdmin(await (own ? createAdminRole(system(), own) : presetRole('platform_admin')), platformIds)
}

/** A platform of its own, for a test that switches modules. */
export const newPlatform = (code = unique('platform')) => createPlatform(system(), { code, name: code })

/** A new merchant with one store, its signed-in owner, and ways to make its other people. */
export async function openStore(settings = {}, code = unique('shop')) {
  const user = await newUser({ email: `${code}@example.com`, platformId: settings.platform_id })
  const merchant = await createMerchant(system(), {
    name: code,
    owner_email: user.email,
    contact_email: user.email,
    platform_id: settings.platform_id,
  })
  await createStore(system(), {
    merchant_id: merchant.id,
    name: code,
    store_code: code,
    subdomain: code,
    ...settings,
  })
  const store = await modules.ports.tenants.findStore({ code })
  const ctx = forStore(system(), store)
  const owner = await signIn(client('store'), user.email, { store_code: code })
  const guest = () => client('storefront', { host: `${code}.localhost` })

  return {
    store,
    merchant,
    user,
    ctx,
    owner,
    guest,
    addProduct: (values = {}) =>
      ok(owner.post('/products', { title: unique('Product'), price: 10, stock: 10, ...values })),
    stockOf: (product) => ok(owner.get(`/inventory/product/${product.id}`)),
    async customer(email = `${unique('shopper')}@example.com`) {
      await ok(
        guest().post('/auth/register', { email, password: PASSWORD, first_name: 'Ada', last_name: 'Weis' }),
      )
      return signIn(guest(), email)
    },
    async staff(permissions) {
      const member = await newUser()
      const role = await createStoreRole(ctx, { name: unique('role'), permissions })
      await putInTeam(ctx, member.id, [role.id])
      return { ...(await signIn(client('store'), member.email, { store_code: code })), user: member, role }
    },
  }
}

/** Fills a new cart from `[product, quantity]` pairs, and answers a checkout body for it. */
export async function fillCart(shopper, ...lines) {
  const session_id = randomUUID()
  for (const [product, quantity] of lines)
    await ok(shopper.post(`/cart/${session_id}/items`, { product_id: product.id, quantity }))
  return { session_id, email: 'guest@example.com', shipping_address: ADDRESS, payment_method: 'cash' }
}

export const buy = async (shopper, ...lines) =>
  ok(shopper.post('/checkout', await fillCart(shopper, ...lines)))

export const picture = (width = 40, height = 30, background = '#c84') =>
  sharp({ create: { width, height, channels: 4, background } })

export function uploadForm(bytes, fields = {}) {
  const form = new FormData()
  form.set('file', new File([bytes], 'photo.jpg', { type: 'image/jpeg' }))
  for (const [name, value] of Object.entries(fields)) form.set(name, String(value))
  return form
}

export async function countQueries(work) {
  let count = 0
  // The settings are read again once a second, whatever the work.
  const listener = (query) => !query.includes('from "settings"') && count++
  subscribe('stoa.query', listener)
  await work().finally(() => unsubscribe('stoa.query', listener))
  return count
}
