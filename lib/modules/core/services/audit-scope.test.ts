import { expect, test } from 'vitest'
import { auditOrigin } from '@/lib/operations/audit-trail'
import { client, ok } from '@/test/client'
import { newPlatform, newUser, openStore, signIn, superAdmin, system } from '@/test/factories'
import { auditQuery } from '../shapes'
import { listAuditParties } from './list-audit-choices'
import { listAuditEntries } from './list-audit-entries'

const ADDRESS = '192.0.2.77'

async function adminOf(platformIds, platform = null) {
  const { id, email } = await newUser()
  return { ...system(), platform, actor: { kind: 'user', id, email, name: email, admin: { platformIds } } }
}

function record(ctx, action, subject = {}) {
  const origin = auditOrigin(ctx, ctx.actor, { surface: 'admin', address: ADDRESS }, action, subject)
  return ctx.modules.ports.audit(ctx, { ...origin, before: null, after: subject, reason: null })
}

test('an owner sees what an admin did, but can neither read nor search for the admin’s address', async () => {
  const shop = await openStore()
  await record(await adminOf('all'), 'store.updated', { id: shop.store.id })
  const entries = async (reader, query) =>
    (await ok(reader.get(`/audit?store_id=${shop.store.id}&${query}`))).entries

  expect(await entries(await superAdmin(), `search=${ADDRESS}`)).toMatchObject([{ address: ADDRESS }])
  for (const reader of [shop.owner, await signIn(client('merchant'), shop.user.email)]) {
    expect(await entries(reader, 'surface=admin')).toMatchObject([{ action: 'store.updated', address: null }])
    expect(await entries(reader, `search=${ADDRESS}`)).toEqual([])
  }
})

test('a platform admin reads their platform’s entries, and neither another’s nor the installation’s', async () => {
  const [own, other] = [await openStore({ platform_id: (await newPlatform()).id }), await openStore()]
  for (const shop of [own, other]) await shop.addProduct()
  const { platform } = own.store
  const admin = await adminOf([platform.id], platform)
  await record(admin, 'merchant.updated', { id: own.merchant.id })
  await record(await adminOf('all', platform), 'setting.updated')
  const entries = async (query) => (await listAuditEntries(admin, 'admin', auditQuery.parse(query))).entries

  expect(await entries({ surface: 'admin' })).toMatchObject([{ action: 'merchant.updated' }])
  expect(await entries({ action: 'product' })).toMatchObject([{ store_id: own.store.id }])
  for (const query of [
    { store_id: other.store.id },
    { merchant_id: other.merchant.id },
    { user_id: other.user.id },
  ]) {
    expect(await entries(query)).toEqual([])
  }
  expect(await listAuditParties(admin, 'admin', { kind: 'store', id: other.store.id })).toEqual([])
})
