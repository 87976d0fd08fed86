import { describe, expect, test } from 'vitest'
import { client, ok, outcome, problems } from '@/test/client'
import { moveClock } from '@/test/clock'
import { newPlatform, newUser, openStore, PASSWORD, signIn, superAdmin, unique } from '@/test/factories'
import { mailedToken, mailsTo } from '@/test/mail'

async function withRoles(settings?) {
  const shop = await openStore(settings)
  const { roles } = await ok(shop.owner.get('/roles'))
  const preset = Object.fromEntries(roles.map((role) => [role.preset, role.id]))
  async function invite(role_ids = [preset.viewer], email = `${unique('new')}@example.com`, by = shop.owner) {
    return {
      ...(await ok(by.post('/team/invitations', { email, role_ids }))),
      token: await mailedToken(email),
    }
  }
  return { ...shop, preset, invite }
}

const accept = (token, extra = { password: PASSWORD }) =>
  client('store').post('/team/invitations/accept', { token, ...extra })

describe('an invitation', () => {
  test('opens an account with the roles’ permissions added up, and works once', async () => {
    const { invite, preset, store, owner } = await withRoles()
    const { email, token } = await invite([preset.support, preset.marketing])
    expect((await mailsTo(email))[0].link).toBe(
      `http://localhost/store/${store.code}/invitation?token=${token}`,
    )
    expect((await ok(client('store').get(`/team/invitations/offer?token=${token}`))).needs).toBe('account')
    expect(await problems(accept(token, {}))).toEqual({ password: 'missing' })

    const answers = await Promise.all([outcome(accept(token)), outcome(accept(token))])
    expect(answers.sort()).toEqual(['200', '404 INVITATION_NOT_FOUND'])
    const member = await signIn(client('store'), email, { store_code: store.code })
    expect((await ok(member.get('/auth/me'))).email_verified).toBe(true)
    expect(await outcome(member.post('/orders/1/cancel'))).toBe('404 ORDER_NOT_FOUND')
    expect(await outcome(member.post('/images/upload'))).toBe('415 UNSUPPORTED_MEDIA_TYPE')
    expect(await outcome(member.get('/team'))).toBe('403 INSUFFICIENT_PERMISSIONS')
    expect((await ok(owner.get('/team/invitations'))).total).toBe(0)
    expect((await ok(owner.get('/notifications'))).total).toBe(1)
  })

  test('expires after a week; sending it again gives a new link and voids the old', async () => {
    const { invite, user, store } = await withRoles()
    const { id, email, token } = await invite()
    moveClock(7 * 24 * 60 + 1)
    expect(await outcome(accept(token))).toBe('400 INVITATION_EXPIRED')

    const owner = await signIn(client('store'), user.email, { store_code: store.code })
    expect((await ok(owner.post(`/team/invitations/${id}/resend`))).is_expired).toBe(false)
    expect(await outcome(accept(token))).toBe('404 INVITATION_NOT_FOUND')
    expect(await outcome(accept(await mailedToken(email)))).toBe('200')
  })

  test('ends when it is revoked, or its sender is removed', async () => {
    const shop = await withRoles()
    const sender = await shop.staff(['team.manage'])
    const [revoked, orphaned] = [await shop.invite(), await shop.invite([sender.role.id], undefined, sender)]
    await ok(shop.owner.delete(`/team/invitations/${revoked.id}`))
    await ok(shop.owner.delete(`/team/${sender.user.id}`))

    for (const { token } of [revoked, orphaned])
      expect(await outcome(accept(token))).toBe('404 INVITATION_NOT_FOUND')
    expect(await outcome(sender.get('/auth/me'))).toBe('401 INVALID_TOKEN')
  })

  test('lapses when its sender is demoted or deactivated', async () => {
    const [shop, admin] = [await withRoles(), await superAdmin()]
    const losses = [
      ({ id }) => shop.owner.put(`/team/${id}`, { role_ids: [shop.preset.viewer] }),
      ({ id }) => admin.put(`/users/${id}/status`),
    ]
    for (const lose of losses) {
      const sender = await shop.staff(['team.manage', 'payments.manage'])
      const { token } = await shop.invite([sender.role.id], undefined, sender)
      await ok(lose(sender.user))
      expect(await outcome(accept(token))).toBe('400 INVITATION_EXPIRED')
    }
  })

  test('does not revive the sessions of someone who was removed', async () => {
    const shop = await withRoles()
    const member = await shop.staff(['orders.view'])
    await ok(shop.owner.delete(`/team/${member.user.id}`))
    await ok(accept((await shop.invite(undefined, member.user.email)).token))
    expect(await outcome(member.get('/auth/me'))).toBe('401 INVALID_TOKEN')
  })

  test('never changes the password of an account that exists, and asks for it if the address is unproved', async () => {
    const { invite, store } = await withRoles()
    const [verified, unverified] = [await newUser({ emailVerifiedAt: new Date() }), await newUser()]
    await ok(accept((await invite(undefined, verified.email)).token, { password: 'not their password' }))
    await signIn(client('store'), verified.email, { store_code: store.code })

    const { token } = await invite(undefined, unverified.email)
    expect(await problems(accept(token, { password: 'not their password' }))).toEqual({
      password: 'not_the_password',
    })
    expect(await outcome(accept(token))).toBe('200')
  })

  test('is refused for someone who is in the team or already invited, and sends no mail then', async () => {
    const { invite, owner, user, preset } = await withRoles()
    const again = (email) => outcome(owner.post('/team/invitations', { email, role_ids: [preset.viewer] }))
    const { email } = await invite()
    expect(await again(user.email)).toBe('409 ALREADY_IN_TEAM')
    expect(await again(email.toUpperCase())).toBe('409 ALREADY_INVITED')
    expect(await mailsTo(email)).toHaveLength(1)
  })
})

test('nobody grants, or takes away, what they lack', async () => {
  const shop = await withRoles()
  const lead = await shop.staff(['team.manage', 'roles.manage', 'orders.view'])
  const [packer, cashier] = [await shop.staff(['orders.view']), await shop.staff(['payments.manage'])]
  const { id: invitation } = await shop.invite([shop.preset.manager])

  const attempts = [
    lead.post('/team/invitations', { email: 'friend@example.com', role_ids: [shop.preset.manager] }),
    lead.post(`/team/invitations/${invitation}/resend`),
    lead.delete(`/team/invitations/${invitation}`),
    lead.put(`/team/${packer.user.id}`, { role_ids: [cashier.role.id] }),
    lead.put(`/team/${cashier.user.id}`, { role_ids: [packer.role.id] }),
    lead.delete(`/team/${cashier.user.id}`),
    lead.post('/roles', { name: 'More', permissions: ['orders.view', 'payments.manage'] }),
    lead.put(`/roles/${lead.role.id}`, { permissions: ['payments.manage'] }),
    lead.put(`/roles/${cashier.role.id}`, { permissions: ['orders.view'] }),
  ]
  expect(new Set(await Promise.all(attempts.map(outcome)))).toEqual(new Set(['403 BEYOND_OWN_PERMISSIONS']))
  expect(await outcome(lead.put(`/team/${lead.user.id}`, { role_ids: [packer.role.id] }))).toBe(
    '400 CANNOT_MODIFY_SELF',
  )
  expect(await outcome(lead.delete(`/team/${shop.user.id}`))).toBe('400 CANNOT_MODIFY_OWNER')
  expect(await outcome(lead.put(`/team/${packer.user.id}`, { role_ids: [lead.role.id] }))).toBe('200')
})

test('an owner lists their own team only, and cannot use another store’s role', async () => {
  const [own, other] = [await withRoles(), await withRoles()]
  const [packer] = [await own.staff(['orders.view']), await other.staff(['orders.view'])]
  const { members } = await ok(own.owner.get('/team'))
  expect(members.map(({ id, is_owner }) => [id, is_owner])).toEqual([
    [own.user.id, true],
    [packer.user.id, false],
  ])
  expect(
    await problems(own.owner.put(`/team/${packer.user.id}`, { role_ids: [other.preset.manager] })),
  ).toEqual({ role_ids: 'unknown_role' })
})

test('a custom role changes at once; a preset never, and neither goes while it is in use', async () => {
  const shop = await withRoles()
  const { owner, preset } = shop
  const packer = await shop.staff(['orders.view'])
  await ok(owner.put(`/roles/${packer.role.id}`, { permissions: ['products.view'] }))
  expect([await outcome(packer.get('/products')), await outcome(packer.get('/orders'))]).toEqual([
    '200',
    '403 INSUFFICIENT_PERMISSIONS',
  ])

  expect(await outcome(owner.put(`/roles/${preset.viewer}`, { name: 'Mine' }))).toBe('400 ROLE_IS_PRESET')
  expect(await outcome(owner.delete(`/roles/${packer.role.id}`))).toBe('400 ROLE_IN_USE')
  const create = (name, permissions = ['orders.view']) => owner.post('/roles', { name, permissions })
  expect(await outcome(create(packer.role.name.toUpperCase()))).toBe('409 ROLE_ALREADY_EXISTS')
  expect(await problems(create('Boss', ['admin:access']))).toEqual({ permissions: 'unknown_permission' })

  const { id } = await ok(create('Invited'))
  const invitation = await shop.invite([id])
  expect(await outcome(owner.delete(`/roles/${id}`))).toBe('400 ROLE_IN_USE')
  await ok(owner.delete(`/team/invitations/${invitation.id}`))
  expect(await outcome(owner.delete(`/roles/${id}`))).toBe('200')
})

test('the catalogue is in the reader’s language, and follows the modules that are on', async () => {
  const [platform, admin] = [await newPlatform(), await superAdmin()]
  const { owner } = await openStore({ platform_id: platform.id })
  const groups = async () => (await ok(owner.get('/permissions', { 'x-language': 'de' }))).groups
  expect((await groups()).find(({ module }) => module === 'catalog').permissions[0]).toEqual({
    code: 'products.view',
    label: 'Produkte ansehen',
    hint: 'Alle Produkte und Kategorien sehen, auch Entwürfe.',
  })
  await ok(admin.put(`/platforms/${platform.id}/modules/catalog`, { enabled: false }))
  expect((await groups()).map(({ module }) => module)).not.toContain('catalog')
})

test('an admin’s change to a store’s role shows in the owner’s audit log', async () => {
  const [shop, admin] = [await openStore(), await superAdmin()]
  const packer = await shop.staff(['orders.view'])
  await ok(
    admin.put(`/store-roles/${packer.role.id}`, {
      store_id: shop.store.id,
      permissions: ['payments.manage'],
    }),
  )
  expect(await outcome(packer.get('/payment-methods'))).toBe('200')
  expect((await ok(shop.owner.get('/audit?surface=admin'))).entries).toMatchObject([
    {
      action: 'role.updated',
      before: { permissions: ['orders.view'] },
      after: { permissions: ['payments.manage'] },
    },
  ])
})
