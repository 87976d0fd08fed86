import { expect, test } from 'vitest'
import { client, ok, outcome } from '@/test/client'
import { newPlatform, openStore, platformAdmin, signIn, superAdmin } from '@/test/factories'

const entries = async (reader, path) => (await ok(reader.get(path))).entries

test('an owner sees what an admin did, but can neither read nor search for the admin’s address', async () => {
  const [admin, shop] = [await superAdmin(), await openStore()]
  await ok(admin.put(`/stores/${shop.store.id}`, { name: 'Renamed' }))
  const address = admin.headers['x-forwarded-for']
  const change = { action: 'store.updated', before: { name: shop.store.name }, after: { name: 'Renamed' } }

  expect(await entries(admin, `/audit?store_id=${shop.store.id}&search=${address}`)).toMatchObject([
    { ...change, address },
  ])
  for (const reader of [shop.owner, await signIn(client('merchant'), shop.user.email)]) {
    expect(await entries(reader, '/audit?surface=admin')).toMatchObject([{ ...change, address: null }])
    expect(await entries(reader, `/audit?search=${address}`)).toEqual([])
  }
})

test('a platform admin reads their own platform’s entries, and nothing of another’s', async () => {
  const platform = await newPlatform()
  const [own, other] = [await openStore({ platform_id: platform.id }), await openStore()]
  for (const shop of [own, other]) await shop.addProduct()
  const admin = await platformAdmin([platform.id])
  await ok(admin.put(`/merchants/${own.merchant.id}`, { name: 'Renamed' }))

  const seen = await entries(admin, '/audit')
  expect(seen.map(({ action }) => action)).toEqual(
    expect.arrayContaining(['merchant.updated', 'product.created']),
  )
  expect(new Set(seen.map((entry) => entry.platform_id))).toEqual(new Set([platform.id]))
  for (const query of [
    `store_id=${other.store.id}`,
    `merchant_id=${other.merchant.id}`,
    `user_id=${other.user.id}`,
  ]) {
    expect(await entries(admin, `/audit?${query}`)).toEqual([])
  }
  expect((await ok(admin.get(`/audit/parties?kind=store&id=${other.store.id}`))).parties).toEqual([])
})

test('a platform admin needs the permission for the log, and never reaches the settings', async () => {
  const { id } = await newPlatform()
  const refused = '403 INSUFFICIENT_PERMISSIONS'
  expect(await outcome((await platformAdmin([id], ['stores.view'])).get('/audit'))).toBe(refused)
  expect(await outcome((await platformAdmin([id])).get('/settings'))).toBe(refused)
})
