import { sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { modules } from '@/lib/generated/modules'
import { createMerchant } from '@/lib/modules/tenancy'
import { createAdminRole } from '@/lib/modules/tenancy/services/admin-roles'
import { client, ok } from '../client'
import {
  ADDRESS,
  fillCart,
  newPlatform,
  newUser,
  openStore,
  picture,
  signIn,
  superAdmin,
  system,
  unique,
} from '../factories'

/** In the name of everything that the victim has, so that a leak shows in any reply. */
export const MARK = 'victim'

const firstRow = async (query) => (await acrossStores().execute(query))[0]

/** What an account owns on its surface: a session, a linked provider and a notification. */
async function ownThings(ctx, surface, caller) {
  const { id } = await ok(caller.get('/auth/me'))
  const storeId = surface === 'storefront' ? ctx.store.id : null
  const link = await firstRow(sql`insert into provider_links (store_id, account_id, provider, issuer, subject)
    values (${storeId}, ${id}, ${MARK}, ${MARK}, ${unique(MARK)}) returning id`)
  const own = {
    '/auth/provider-links': link.id,
    '/auth/sessions': (await ok(caller.get('/auth/sessions'))).sessions[0].id,
  }
  if (surface === 'storefront') return own
  const notice = { userIds: [id], surface, message: 'tenancy.notices.joined', values: { name: MARK } }
  await modules.ports.notify(surface === 'store' ? ctx : system(), notice)
  return { ...own, '/notifications': (await ok(caller.get('/notifications'))).notifications[0].id }
}

/**
 * A platform with a store that has one of everything, and those who may rightly touch it. A new operation
 * whose path or input names something else makes the test fail until that is added here, or by a file in `extra`.
 */
export async function createVictim() {
  const platform = await newPlatform(unique(MARK))
  const shop = await openStore({ platform_id: platform.id }, unique(MARK))
  const { owner, store, merchant, ctx } = shop
  const product = await shop.addProduct({ title: MARK })
  const customer = await shop.customer(`${MARK}@example.com`)
  const order = await ok(customer.post('/orders', await fillCart(customer, [product, 1])))
  const staff = await shop.staff(['orders.view'])
  const role = await ok(owner.post('/roles', { name: MARK, permissions: ['orders.view'] }))
  const invitation = await ok(
    owner.post('/team/invitations', { email: `${MARK}@example.org`, role_ids: [staff.role.id] }),
  )
  const heir = await newUser({ platformId: platform.id })
  const buyer = await createMerchant(system(), {
    name: MARK,
    owner_email: heir.email,
    contact_email: heir.email,
    platform_id: platform.id,
  })
  const [level] = (await shop.stockOf(product)).locations

  const rightful = {
    admin: await superAdmin(),
    merchant: await signIn(client('merchant'), shop.user.email),
    store: owner,
    storefront: customer,
  }
  const own = {}
  for (const [surface, caller] of Object.entries(rightful))
    own[surface] = await ownThings(ctx, surface, caller)

  /** By what comes before the parameter in the path. */
  const pathValues = {
    '/admin-roles': (await createAdminRole(system(), { name: MARK, permissions: ['admin:access'] })).id,
    '/domains': (await ok(owner.post('/domains', { domain: `${MARK}.example.test` }))).id,
    '/email-logs': (await firstRow(sql`select id from email_logs`)).id,
    '/inventory': level.id,
    '/inventory/product': product.id,
    '/merchants': merchant.id,
    '/merchants/{id}/stores': store.id,
    '/orders': order.id,
    '/platforms': platform.id,
    '/platforms/{id}/menus': 'store',
    '/platforms/{id}/modules': 'cart',
    '/products': product.id,
    '/roles': role.id,
    '/settings': 'staff_notice',
    '/store-roles': role.id,
    '/stores': store.id,
    '/team': staff.user.id,
    '/team/invitations': invitation.id,
    '/users': staff.user.id,
  }

  /** Sent wherever an input has the field. */
  const ids = {
    customer_id: order.customer_id,
    merchant_id: merchant.id,
    new_merchant_id: buyer.id,
    new_owner_user_id: heir.id,
    platform_id: platform.id,
    platform_ids: [platform.id],
    product_id: product.id,
    store_id: store.id,
    user_id: shop.user.id,
  }

  /** Sent where a field is required, and its type alone does not give a valid value. */
  const samples = {
    code: 'fresh',
    contact_email: 'fresh@example.com',
    domain: 'fresh.example.test',
    email: 'fresh@example.com',
    file: new File([await picture().png().toBuffer()], 'fresh.png'),
    location: level.location,
    new_password: 'a fresh password',
    owner_email: 'fresh@example.com',
    payment_method: 'cash',
    permissions: ['audit.view'],
    role_ids: [role.id],
    session_id: (await fillCart(customer, [product, 1])).session_id,
    settings: { staff_notice: 'fresh' },
    shipping_address: ADDRESS,
    value: 'fresh',
  }

  /** Sent to one operation, which needs more than what its schema requires. */
  const extras = {
    adminChangeModule: { enabled: false },
    adminSetAdminAccess: { role_ids: [] },
    storeCreateProduct: { price: 1 },
  }
  const victim = { ...shop, product, rightful, own, pathValues, ids, samples, extras }
  for (const add of Object.values(import.meta.glob('./extra/*.ts', { eager: true, import: 'default' }))) {
    for (const [table, values] of Object.entries(await add(victim))) Object.assign(victim[table], values)
  }
  return victim
}
