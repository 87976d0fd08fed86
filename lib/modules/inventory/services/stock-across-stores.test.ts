import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { newPlatform, platformAdmin, superAdmin } from '@/test/factories'
import { stocked } from '@/test/stock'

async function twoStores() {
  const platform = await newPlatform()
  const [plenty, scarce] = [
    await stocked(20, { platform_id: platform.id }),
    await stocked(1, { platform_id: platform.id }),
  ]
  return { platform, plenty, scarce, admin: await platformAdmin([platform.id]) }
}

const storeIds = (rows) => rows.map((row) => row.store_id)

test('a platform admin sees the stock of their platform’s stores, together or one at a time', async () => {
  const [{ admin, plenty, scarce }, foreign] = [await twoStores(), await stocked(1)]
  const get = (path) => ok(admin.get(`/inventory${path}`))
  expect(storeIds((await get('')).inventory)).toEqual([plenty.store.id, scarce.store.id])
  expect(storeIds((await get('/movements')).movements)).toEqual([scarce.store.id, plenty.store.id])
  expect((await get('/low-stock')).items).toMatchObject([{ store_name: scarce.store.name }])
  expect(storeIds((await get(`?store_id=${scarce.store.id}`)).inventory)).toEqual([scarce.store.id])
  expect(storeIds((await get(`/stores/${plenty.store.id}`)).inventory)).toEqual([plenty.store.id])
  expect(await get(`/products/${plenty.product.id}`)).toMatchObject({ total_quantity: 20 })
  expect((await get(`/stores?search=${scarce.store.code}`)).stores).toMatchObject([{ id: scarce.store.id }])

  expect((await get(`?store_id=${foreign.store.id}`)).total).toBe(0)
  expect(await outcome(admin.get(`/inventory/products/${foreign.product.id}`))).toBe('404 PRODUCT_NOT_FOUND')
})

test('an admin’s change is in the store’s history and audit log, and keeps to the store that it names', async () => {
  const { admin, plenty, scarce } = await twoStores()
  const change = { product_id: plenty.product.id, location: 'main', quantity: -2, reason: 'Recall' }
  const level = await ok(admin.post('/inventory/adjust', { ...change, store_id: plenty.store.id }))
  expect((await plenty.history())[0]).toMatchObject({ quantity_after: 18, user_id: admin.user.id })
  expect((await ok(plenty.owner.get('/audit?action=stock.changed'))).total).toBe(1)
  expect(await outcome(admin.post('/inventory/adjust', { ...change, store_id: scarce.store.id }))).toBe(
    '404 PRODUCT_NOT_FOUND',
  )

  await ok(admin.put(`/inventory/${level.id}`, { quantity: 4 }))
  expect(await plenty.levels()).toEqual(['MAIN 4/0'])
  await ok(admin.delete(`/inventory/${level.id}`))
  expect(await plenty.levels()).toEqual(['MAIN 0/0'])
})

test('where the module is off, not even a super admin sees or changes stock', async () => {
  const [{ platform, plenty }, admin] = [await twoStores(), await superAdmin()]
  await ok(admin.put(`/platforms/${platform.id}/modules/inventory`, { enabled: false }))
  expect((await ok(admin.get(`/inventory?store_id=${plenty.store.id}`))).total).toBe(0)
  const change = { store_id: plenty.store.id, product_id: plenty.product.id, location: 'main', quantity: 1 }
  expect(await outcome(admin.post('/inventory/set', change))).toBe('403 MODULE_DISABLED')
})
