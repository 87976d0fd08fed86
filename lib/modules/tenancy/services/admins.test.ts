import { describe, expect, test } from 'vitest'
import { createStore } from '@/lib/modules/tenancy'
import { client, ok, outcome, problems } from '@/test/client'
import {
  buy,
  countQueries,
  newPlatform,
  newUser,
  openStore,
  platformAdmin,
  signIn,
  superAdmin,
  system,
  unique,
} from '@/test/factories'
import { mailedToken } from '@/test/mail'
import { withOwnDatabase } from '@/test/own-database'

withOwnDatabase()

const demote = (by, { user }) => outcome(by.put(`/users/${user.id}/admin-access`, { role_ids: [] }))

// First in the file, while these two are the only ones.
test('the last super admin stays, even when two remove each other at the same moment', async () => {
  const [a, b] = [await superAdmin(), await superAdmin()]
  const answers = await Promise.all([
    demote(a, b),
    outcome(b.put(`/users/${a.user.id}/status`, { is_active: false })),
  ])
  expect(answers.filter((answer) => answer === '200')).toHaveLength(1)

  const last = answers[0] === '200' ? a : b
  expect(await demote(last, last)).toBe('400 LAST_SUPER_ADMIN')
  expect(await outcome(last.put(`/users/${last.user.id}/status`))).toBe('400 CANNOT_MODIFY_SELF')
  await superAdmin()
  expect(await demote(last, last)).toBe('200')
  expect(await outcome(last.get('/auth/me'))).toBe('403 ADMIN_REQUIRED')
})

test('the super admin role cannot be edited, and no other can hold what it alone has', async () => {
  const admin = await superAdmin()
  expect(await outcome(admin.put(`/admin-roles/${admin.role.id}`, { permissions: ['admin:access'] }))).toBe(
    '400 ROLE_IS_PRESET',
  )
  expect(await outcome(admin.delete(`/admin-roles/${admin.role.id}`))).toBe('400 ROLE_IS_PRESET')
  expect(
    await problems(admin.post('/admin-roles', { name: 'Deputy', permissions: ['admins.manage'] })),
  ).toEqual({ permissions: 'unknown_permission' })
})

test('a super admin makes an admin, who must have a platform and whose role then cannot be deleted', async () => {
  const [admin, platform] = [await superAdmin(), await newPlatform()]
  const role = await ok(
    admin.post('/admin-roles', { name: 'Auditor', permissions: ['admin:access', 'stores.view'] }),
  )
  const user = await ok(admin.post('/users', { email: `${unique('new')}@example.com` }))
  const grant = (platform_ids) =>
    admin.put(`/users/${user.id}/admin-access`, { role_ids: [role.id], platform_ids })

  expect(await problems(grant([]))).toEqual({ platform_ids: 'too_few' })
  expect(await problems(grant([999_999]))).toEqual({ platform_ids: 'unknown_platform' })
  expect(await ok(grant([platform.id]))).toMatchObject({
    kinds: ['admin'],
    admin_platforms: [{ id: platform.id }],
  })
  const auditor = await signIn(client('admin'), user.email, { password: user.temporary_password })
  expect([await outcome(auditor.get('/stores')), await outcome(auditor.get('/users'))]).toEqual([
    '200',
    '403 INSUFFICIENT_PERMISSIONS',
  ])
  expect(await outcome(admin.delete(`/admin-roles/${role.id}`))).toBe('400 ROLE_IN_USE')
  expect(await outcome(admin.post('/users', { email: user.email }))).toBe('400 EMAIL_ALREADY_REGISTERED')
})

test('users are found by name, username or email, in as many queries for many as for one', async () => {
  const admin = await superAdmin()
  const user = await newUser({ firstName: 'Zoé', lastName: 'Quintus' })
  await ok(admin.put(`/users/${user.id}`, { username: 'zq_1970' }))
  const found = async (q) =>
    (await ok(admin.get(`/users/search?q=${encodeURIComponent(q)}`))).users.map(({ id }) => id)
  for (const q of ['zoé quin', 'ZQ_19', user.email]) expect(await found(q)).toEqual([user.id])
  expect(await found('%')).toEqual([])
  expect(await countQueries(() => admin.get('/users'))).toBe(
    await countQueries(() => admin.get('/users?limit=1')),
  )
})

test('a deactivated user is out at once, and their old sessions stay dead afterwards', async () => {
  const [admin, { user, owner, guest }] = [await superAdmin(), await openStore()]
  await ok(admin.put(`/users/${user.id}/status`))
  expect([await outcome(owner.get('/auth/me')), await outcome(guest().get('/products'))]).toEqual([
    '401 USER_NOT_ACTIVE',
    '200',
  ])
  await ok(admin.put(`/users/${user.id}/status`))
  expect(await outcome(owner.get('/auth/me'))).toBe('401 INVALID_TOKEN')
  await signIn(client('merchant'), user.email)
})

describe('a platform admin', () => {
  async function twoPlatforms() {
    const platforms = [await newPlatform(), await newPlatform()]
    const shops = [
      await openStore({ platform_id: platforms[0].id }),
      await openStore({ platform_id: platforms[1].id }),
    ]
    return { platforms, shops, admin: await platformAdmin(platforms.map(({ id }) => id)) }
  }
  const ids = async (caller, things) => (await ok(caller.get(`/${things}`)))[things].map(({ id }) => id)

  test('sees one of their platforms at a time, and switches between them', async () => {
    const { platforms, shops, admin } = await twoPlatforms()
    await buy(shops[1].guest(), [await shops[1].addProduct(), 1])
    const { access_token } = await ok(admin.post('/auth/select-platform', { platform_id: platforms[1].id }))
    const onSecond = admin.with({ authorization: `Bearer ${access_token}` })

    for (const [index, caller] of [admin, onSecond].entries()) {
      expect(await ids(caller, 'stores')).toEqual([shops[index].store.id])
      expect(await ids(caller, 'merchants')).toEqual([shops[index].merchant.id])
      expect(await ids(caller, 'users')).toEqual([admin.user.id, shops[index].user.id])
      expect(await ok(caller.get('/users/stats'))).toMatchObject({
        total_users: 2,
        admin_users: 1,
        owner_users: 1,
      })
      expect((await ok(caller.get('/dashboard/stats'))).metrics.map(({ value }) => value)).toEqual([
        1,
        1,
        2,
        index,
      ])
    }
    expect(await ids(admin, 'platforms')).toEqual(platforms.map(({ id }) => id))
    expect(await outcome(admin.get(`/stores/${shops[1].store.id}`))).toBe('200')
    expect(await problems(admin.post('/auth/select-platform', { platform_id: null }))).toEqual({
      platform_id: 'empty',
    })
  })

  test('loses a platform at once, though their token names it', async () => {
    const { platforms, shops, admin } = await twoPlatforms()
    const { access_token } = await ok(admin.post('/auth/select-platform', { platform_id: platforms[1].id }))
    const access = { role_ids: [admin.role.id], platform_ids: [platforms[0].id] }
    await ok((await superAdmin()).put(`/users/${admin.user.id}/admin-access`, access))
    expect(await ids(admin.with({ authorization: `Bearer ${access_token}` }), 'stores')).toEqual([
      shops[0].store.id,
    ])
  })

  test('creates merchants and stores on their own platform', async () => {
    const [{ admin, platforms }, code] = [await twoPlatforms(), unique('made')]
    const merchant = await ok(
      admin.post('/merchants', {
        name: code,
        owner_email: `${code}@example.com`,
        contact_email: 'a@example.com',
      }),
    )
    const store = await ok(
      admin.post('/stores', { merchant_id: merchant.id, name: code, store_code: code, subdomain: code }),
    )
    expect([merchant.platform_id, store.platform_id]).toEqual([platforms[0].id, platforms[0].id])
  })

  test('cannot open an account in advance and inherit what others give it', async () => {
    const [{ admin }, operator, elsewhere] = [await twoPlatforms(), await superAdmin(), await openStore()]
    const { id, email } = await ok(admin.post('/users', { email: `${unique('boss')}@example.com` }))
    const merchant = { name: 'Big', owner_email: email, contact_email: email }
    const appoint = () => operator.put(`/users/${id}/admin-access`, { role_ids: [operator.role.id] })
    const transfer = { new_owner_user_id: id, confirm_transfer: true }

    expect(await problems(operator.post('/merchants', merchant))).toEqual({
      owner_email: 'unconfirmed_account',
    })
    expect(await problems(appoint())).toEqual({ role_ids: 'unconfirmed_account' })
    expect(
      await problems(operator.post(`/merchants/${elsewhere.merchant.id}/transfer-ownership`, transfer)),
    ).toEqual({ new_owner_user_id: 'unconfirmed_account' })
    expect(await outcome(admin.post('/merchants', merchant))).toBe('201')

    await ok(client('merchant').post('/auth/forgot-password', { email }))
    await ok(
      client('merchant').post('/auth/reset-password', {
        token: await mailedToken(email),
        new_password: 'their very own',
      }),
    )
    expect(await outcome(appoint())).toBe('200')
  })

  test('cannot bring a stranger within reach by naming them as an owner', async () => {
    const [{ admin }, { email }] = [await twoPlatforms(), await newUser()]
    expect(
      await outcome(admin.post('/merchants', { name: 'Bait', owner_email: email, contact_email: email })),
    ).toBe('403 BEYOND_OWN_PLATFORMS')
  })

  test('reads what their owners do in the portal, on any host', async () => {
    const { admin, platforms, shops } = await twoPlatforms()
    await ok((await signIn(client('merchant'), shops[0].user.email)).put('/auth/me', { first_name: 'Marc' }))
    expect((await ok(admin.get('/audit?surface=merchant'))).entries).toMatchObject([
      { action: 'account.updated', platform_id: platforms[0].id },
      { action: 'account.signed_in' },
    ])
  })

  test('touches no admin, and nothing that also concerns another platform', async () => {
    const {
      admin,
      platforms,
      shops: [{ merchant, user, store }],
    } = await twoPlatforms()
    const [colleague, code] = [await platformAdmin([platforms[0].id]), unique('abroad')]
    expect(await outcome(admin.put(`/users/${colleague.user.id}/status`))).toBe(
      '400 USER_STATUS_CHANGE_FAILED',
    )
    expect(await outcome(admin.put(`/users/${colleague.user.id}`, { first_name: 'X' }))).toBe(
      '403 SUPER_ADMIN_REQUIRED',
    )

    await createStore(system(), { merchant_id: merchant.id, name: code, store_code: code, subdomain: code })
    const attempts = [
      admin.put(`/merchants/${merchant.id}/status`),
      admin.put(`/merchants/${merchant.id}`, { name: 'X' }),
      admin.post(`/merchants/${merchant.id}/transfer-ownership`, {
        new_owner_user_id: admin.user.id,
        confirm_transfer: true,
      }),
      admin.put(`/users/${user.id}/status`),
      admin.delete(`/users/${user.id}/totp`),
    ]
    expect(new Set(await Promise.all(attempts.map(outcome)))).toEqual(new Set(['403 BEYOND_OWN_PLATFORMS']))
    expect(await ok(admin.get(`/merchants/${merchant.id}`))).toMatchObject({
      store_count: 1,
      is_shared: true,
    })
    expect((await ok(admin.get(`/stores?merchant_id=${merchant.id}`))).stores.map(({ id }) => id)).toEqual([
      store.id,
    ])
  })
})
