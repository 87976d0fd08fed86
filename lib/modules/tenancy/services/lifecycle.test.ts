import { setTimeout } from 'node:timers/promises'
import { sql } from 'drizzle-orm'
import { describe, expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { transaction } from '@/lib/kernel/context'
import { addVerifiedDomain } from '@/lib/modules/domains'
import { client, ok, outcome, problems } from '@/test/client'
import {
  buy,
  newPlatform,
  newUser,
  openStore,
  PASSWORD,
  picture,
  signIn,
  superAdmin,
  system,
  unique,
  uploadForm,
} from '@/test/factories'
import { mailsTo } from '@/test/mail'
import { withOwnDatabase } from '@/test/own-database'
import { overtake } from '@/test/races'
import { enableTotp } from '@/test/second-factor'
import { deleteStore } from './delete-store'

withOwnDatabase()

describe.each([
  ['merchant', ({ merchant }) => `/merchants/${merchant.id}`],
  ['store', ({ store }) => `/stores/${store.id}`],
])('a %s', (_kind, pathOf) => {
  test('that is deactivated stops serving at once, and loses nothing', async () => {
    const [shop, admin] = [await openStore(), await superAdmin()]
    const [staff, customer] = [await shop.staff(['orders.view']), await shop.customer()]
    const host = await addVerifiedDomain(shop.ctx, `${unique('www')}.example.test`)
    await buy(customer, [await shop.addProduct(), 1])
    const serving = () =>
      Promise.all(
        [
          shop.guest().get('/products'),
          client('storefront', { host }).get('/products'),
          shop.owner.get('/orders'),
          staff.get('/orders'),
        ].map(outcome),
      )

    expect((await ok(admin.put(`${pathOf(shop)}/status`))).is_active).toBe(false)
    expect(await serving()).toEqual([
      '404 STORE_NOT_FOUND',
      '404 STORE_NOT_FOUND',
      '401 INVALID_TOKEN',
      '401 INVALID_TOKEN',
    ])
    const login = { email_or_username: shop.user.email, password: PASSWORD, store_code: shop.store.code }
    expect(await outcome(client('store').post('/auth/login', login))).toBe('403 STORE_NOT_ACTIVE')
    // The order's events are still in the queue.
    await drainJobs(modules)

    expect((await ok(admin.put(`${pathOf(shop)}/status`))).is_active).toBe(true)
    expect(await serving()).toEqual(['200', '200', '200', '200'])
    expect((await ok(shop.owner.get('/customers'))).customers).toMatchObject([{ order_count: 1 }])
  })

  test('is verified by toggling, or by saying which', async () => {
    const [path, admin] = [`${pathOf(await openStore())}/verification`, await superAdmin()]
    const set = async (body?) => (await ok(admin.put(path, body))).is_verified
    expect([await set(), await set({ is_verified: true }), await set()]).toEqual([true, true, false])
  })
})

describe('deleting', () => {
  test('a store without orders leaves none of its rows, and then its merchant can go', async () => {
    const [shop, admin] = [await openStore(), await superAdmin()]
    const product = await shop.addProduct()
    await ok(
      shop.owner.post(
        '/images/upload',
        uploadForm(await picture().png().toBuffer(), { product_id: product.id }),
      ),
    )
    await enableTotp(await shop.customer())
    await shop.staff(['orders.view'])
    expect((await admin.delete(`/merchants/${shop.merchant.id}`)).body).toMatchObject({
      error_code: 'MERCHANT_HAS_STORES',
      details: { store_count: 1 },
    })

    expect((await ok(admin.delete(`/stores/${shop.store.id}`))).archived).toBe(false)
    const left = []
    for (const { name } of await acrossStores().execute(
      sql`select table_name as name from information_schema.columns where column_name = 'store_id'`,
    )) {
      if (
        (
          await acrossStores().execute(
            sql`select from ${sql.identifier(name)} where store_id = ${shop.store.id}`,
          )
        ).length
      )
        left.push(name)
    }
    expect(left).toEqual(['audit_log'])
    await ok(admin.delete(`/merchants/${shop.merchant.id}`))
    expect(await outcome(admin.get(`/users/${shop.user.id}`))).toBe('200')
  })

  test('a store with orders archives it, even with the orders module off, and it can come back', async () => {
    const [platform, admin] = [await newPlatform(), await superAdmin()]
    const shop = await openStore({ platform_id: platform.id })
    await buy(shop.guest(), [await shop.addProduct(), 1])
    await ok(admin.put(`/platforms/${platform.id}/modules/orders`, { enabled: false }))

    expect((await ok(admin.delete(`/stores/${shop.store.id}`))).archived).toBe(true)
    expect(await outcome(shop.guest().get('/products'))).toBe('404 STORE_NOT_FOUND')
    expect((await ok(admin.get('/stores?state=archived'))).stores).toMatchObject([
      { id: shop.store.id, is_open: false },
    ])
    expect(await outcome(admin.delete(`/merchants/${shop.merchant.id}`))).toBe('400 MERCHANT_HAS_STORES')
    await ok(admin.post(`/stores/${shop.store.id}/restore`))
    expect((await ok(shop.guest().get('/products'))).total).toBe(1)
  })

  test('a store answers a write that was waiting for it with 404', async () => {
    const shop = await openStore()
    const write = () => shop.owner.post('/roles', { name: 'Late', permissions: ['orders.view'] })
    expect(await outcome(overtake(system(), (ctx) => deleteStore(ctx, shop.store.id), write))).toBe(
      '404 STORE_NOT_FOUND',
    )
  })

  test('a store in a deadlock with a write has one of the two told to try again', async () => {
    const [shop, admin] = [await openStore(), await superAdmin()]
    const { id } = await shop.addProduct()
    const ending = await transaction(shop.ctx, async (ctx) => {
      // So that the deletion is the one to notice the deadlock, and gives way.
      await acrossStores(ctx).execute(sql`set local deadlock_timeout = '1min'`)
      await ctx.db.execute(sql`select from products where id = ${id} for update`)
      const deletion = outcome(admin.delete(`/stores/${shop.store.id}`))
      const waiting = sql`select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`
      while ((await ctx.db.execute(waiting)).length === 0) await setTimeout(5)

      await acrossStores(ctx).execute(sql`update stores set name = 'Kept' where id = ${shop.store.id}`)
      return { deletion }
    })
    expect(await ending.deletion).toBe('409 CONCURRENT_CHANGE')
  })

  test('a store while its first order is being placed archives it', async () => {
    const [shop, other, admin] = [await openStore(), await openStore(), await superAdmin()]
    const { id } = await buy(other.guest(), [await other.addProduct(), 1])
    const placeOrder = (ctx) =>
      acrossStores(ctx).execute(sql`insert into orders
        select (jsonb_populate_record(o, jsonb_build_object('store_id', ${shop.store.id}::bigint))).* from orders o where id = ${id}`)
    expect(
      (await ok(overtake(shop.ctx, placeOrder, () => admin.delete(`/stores/${shop.store.id}`)))).archived,
    ).toBe(true)
  })
})

describe('a transfer', () => {
  test('of a merchant moves all access at once, and is recorded with its reason', async () => {
    const [shop, admin] = [await openStore(), await superAdmin()]
    const [heir, portal] = [
      await shop.staff(['orders.view']),
      await signIn(client('merchant'), shop.user.email),
    ]
    await ok(
      shop.owner.post('/team/invitations', { email: 'back.door@example.com', role_ids: [heir.role.id] }),
    )
    const body = { new_owner_user_id: heir.user.id, confirm_transfer: true, transfer_reason: 'Sold' }
    expect(
      (await ok(admin.post(`/merchants/${shop.merchant.id}/transfer-ownership`, body))).owner_email,
    ).toBe(heir.user.email)

    for (const former of [shop.owner, portal])
      expect(await outcome(former.get('/auth/me'))).toBe('401 INVALID_TOKEN')
    expect((await ok(heir.get('/team'))).members).toMatchObject([
      { id: heir.user.id, is_owner: true, roles: [] },
    ])
    expect((await ok(heir.get('/team/invitations'))).total).toBe(0)
    expect((await mailsTo(shop.user.email))[0].template).toBe('tenancy.mail.handed_over')
    expect((await mailsTo(heir.user.email))[0].template).toBe('tenancy.mail.received')
    expect(
      (await ok(admin.get(`/audit?merchant_id=${shop.merchant.id}&surface=admin`))).entries,
    ).toMatchObject([
      {
        action: 'merchant.transferred',
        reason: 'Sold',
        before: { owner_user_id: shop.user.id },
        after: { owner_user_id: heir.user.id },
      },
    ])
  })

  test('needs a confirmation, and someone else who is active', async () => {
    const [shop, admin, idle] = [await openStore(), await superAdmin(), await newUser({ isActive: false })]
    const transfer = (new_owner_user_id, confirm_transfer = true) =>
      admin.post(`/merchants/${shop.merchant.id}/transfer-ownership`, { new_owner_user_id, confirm_transfer })
    expect(await problems(transfer(admin.user.id, false))).toEqual({ confirm_transfer: 'confirm' })
    expect(await problems(transfer(shop.user.id))).toEqual({ new_owner_user_id: 'same_owner' })
    expect(await problems(transfer(idle.id))).toEqual({ new_owner_user_id: 'not_active' })
    expect(await outcome(transfer(999_999))).toBe('404 USER_NOT_FOUND')
    expect(await outcome(shop.owner.get('/team'))).toBe('200')
  })

  test('of a store takes its staff along, and leaves its owner behind', async () => {
    const [shop, buyer, admin] = [await openStore(), await openStore(), await superAdmin()]
    const staff = await shop.staff(['orders.view'])
    await ok(
      admin.post(`/stores/${shop.store.id}/transfer-ownership`, {
        new_merchant_id: buyer.merchant.id,
        confirm_transfer: true,
      }),
    )

    const owner = await signIn(client('store'), buyer.user.email, { store_code: shop.store.code })
    expect(
      await Promise.all([owner, staff, shop.owner].map((caller) => outcome(caller.get('/orders')))),
    ).toEqual(['200', '200', '401 INVALID_TOKEN'])
  })
})

describe('in the merchant portal', () => {
  async function inPortal(settings?) {
    const shop = await openStore(settings)
    const [portal, path] = [
      await signIn(client('merchant'), shop.user.email),
      `/merchants/${shop.merchant.id}`,
    ]
    const open = (code = unique('second')) =>
      portal.post(`${path}/stores`, { name: 'Second', store_code: code, subdomain: code })
    return { ...shop, portal, path, open }
  }

  test('an owner opens a store on their platform and enters it, until they sign out', async () => {
    const platform = await newPlatform()
    const { portal, path, open } = await inPortal({ platform_id: platform.id })
    const store = await ok(open())
    expect(store.platform_id).toBe(platform.id)

    const { access_token } = await ok(portal.post(`${path}/stores/${store.id}/session`))
    const dashboard = client('store', { authorization: `Bearer ${access_token}` })
    expect((await ok(dashboard.get('/settings'))).id).toBe(store.id)
    expect(await outcome(portal.post(`${path}/stores/${(await openStore()).store.id}/session`))).toBe(
      '404 STORE_NOT_FOUND',
    )
    await ok(portal.post('/auth/logout'))
    expect(await outcome(dashboard.get('/settings'))).toBe('401 INVALID_TOKEN')
  })

  test('a platform can keep the opening of stores to its admins', async () => {
    const platform = await newPlatform()
    const { open } = await inPortal({ platform_id: platform.id })
    await ok(
      (await superAdmin()).put(`/platforms/${platform.id}/modules/tenancy`, {
        settings: { merchants_open_stores: false },
      }),
    )
    expect(await outcome(open())).toBe('403 OPERATOR_OPENS_STORES')
  })

  test('an owner edits their details and profile, but not their standing', async () => {
    const { portal, path, user } = await inPortal()
    expect(await ok(portal.put(path, { tax_number: 'LU123', is_verified: true }))).toMatchObject({
      tax_number: 'LU123',
      is_verified: false,
    })
    const taken = (await newUser()).username
    expect(await outcome(portal.put('/auth/me', { username: taken.toUpperCase() }))).toBe(
      '409 USERNAME_TAKEN',
    )
    expect(await problems(portal.put('/auth/me', { username: 'a@b.example' }))).toEqual({
      username: 'username',
    })
    expect(await ok(portal.put('/auth/me', { first_name: 'Ada', email: 'x@example.com' }))).toMatchObject({
      name: 'Ada',
      email: user.email,
    })
  })

  test('the owner of a deactivated merchant is told so', async () => {
    const { path, user } = await inPortal()
    await ok((await superAdmin()).put(`${path}/status`))
    const login = (password) =>
      outcome(client('merchant').post('/auth/login', { email_or_username: user.email, password }))
    expect([await login('wrong'), await login(PASSWORD)]).toEqual([
      '401 INVALID_CREDENTIALS',
      '403 MERCHANT_NOT_ACTIVE',
    ])
  })
})
