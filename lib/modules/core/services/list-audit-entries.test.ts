import { expect, test } from 'vitest'
import { auditOrigin } from '@/lib/operations/audit-trail'
import { client, ok, outcome, problems } from '@/test/client'
import { countQueries, openStore, signIn, superAdmin } from '@/test/factories'

const entries = async (reader, path) => (await ok(reader.get(path))).entries
const distinct = (items, key) => [...new Set(items.map((item) => item[key]))]

function record({ ctx, user }, action, time = new Date().toISOString()) {
  const origin = auditOrigin(
    ctx,
    { ...user, name: 'Ada' },
    { surface: 'store', address: '192.0.2.1' },
    action,
  )
  return ctx.modules.ports.audit(
    { ...ctx, now: () => new Date(time) },
    { ...origin, before: null, after: null, reason: null },
  )
}

test('an owner reads their own store’s and merchant’s entries, and nobody else’s', async () => {
  const [own, other] = [await openStore(), await openStore()]
  for (const shop of [own, other]) await shop.addProduct()
  const portal = await signIn(client('merchant'), own.user.email)

  expect(distinct(await entries(own.owner, '/audit'), 'store_id')).toEqual([own.store.id])
  for (const path of ['/audit', `/merchants/${own.merchant.id}/audit`]) {
    expect(distinct(await entries(portal, path), 'merchant_id')).toEqual([own.merchant.id])
  }
  expect(await outcome(portal.get(`/merchants/${other.merchant.id}/audit`))).toBe('404 MERCHANT_NOT_FOUND')
  for (const reader of [own.owner, portal]) {
    expect(await entries(reader, `/audit?store_id=${other.store.id}`)).toEqual([])
    expect(await entries(reader, `/audit?merchant_id=${other.merchant.id}`)).toEqual([])
    expect(distinct((await ok(reader.get('/audit/parties?kind=user'))).parties, 'id')).toEqual([own.user.id])
    expect((await ok(reader.get(`/audit/parties?kind=store&id=${other.store.id}`))).parties).toEqual([])
  }
})

test('staff need the permission', async () => {
  const shop = await openStore()
  expect(await outcome((await shop.staff(['orders.view'])).get('/audit'))).toBe(
    '403 INSUFFICIENT_PERMISSIONS',
  )
  expect(await outcome((await shop.staff(['audit.view'])).get('/audit'))).toBe('200')
})

test('entries are filtered by user, action, subject, merchant and text', async () => {
  const [admin, shop] = [await superAdmin(), await openStore()]
  const staff = await shop.staff(['products.view', 'products.manage'])
  const { id } = await shop.addProduct({ title: '100% wool' })
  await ok(staff.put(`/products/${id}`, { title: '1000 threads' }))
  await record(shop, 'product_feed.read')
  const actions = async (query) =>
    (await entries(admin, `/audit?merchant_id=${shop.merchant.id}&${query}`)).map(({ action }) => action)

  expect(await actions('action=product')).toEqual(['product.updated', 'product.created'])
  expect(await actions('action=product&sort=created_at')).toEqual(['product.created', 'product.updated'])
  expect(await actions('action=product.updated')).toEqual(['product.updated'])
  expect(await actions(`action=product&user_id=${shop.user.id}`)).toEqual(['product.created'])
  expect(await actions('search=100%25')).toEqual(['product.created'])
  expect(await actions('search=product changed')).toEqual(['product.updated'])
  expect((await ok(admin.get(`/audit/parties?kind=store&search=${shop.store.name}`))).parties).toEqual([
    { id: shop.store.id, label: shop.store.name, detail: shop.merchant.name },
  ])
})

test('days begin and end in the store’s time zone', async () => {
  const shop = await openStore()
  const times = [
    '2025-06-30T21:59:59.000Z',
    '2025-06-30T22:00:00.000Z',
    '2025-07-01T21:59:59.000Z',
    '2025-07-01T22:00:00.000Z',
  ]
  for (const time of times) await record(shop, 'note.added', time)
  expect(distinct(await entries(shop.owner, '/audit?from=2025-07-01&to=2025-07-01'), 'created_at')).toEqual([
    times[2],
    times[1],
  ])
  expect(await problems(shop.owner.get('/audit?from=2025-02-30&to=0000-01-01'))).toEqual({
    from: 'invalid',
    to: 'invalid',
  })
})

test('an action is labelled in the reader’s language, or else by itself', async () => {
  const shop = await openStore()
  for (const action of ['product.created', 'gone.away']) await record(shop, action)
  const reader = shop.owner.with({ 'x-language': 'fr' })
  expect(distinct(await entries(reader, '/audit?limit=2'), 'label')).toEqual(['gone.away', 'Produit créé'])
  expect((await ok(reader.get('/audit/actions'))).actions).toContainEqual({
    action: 'product.created',
    label: 'Produit créé',
    subject: 'product',
    subject_label: 'Produits',
  })
})

test('the list’s queries do not grow with its entries', async () => {
  const shop = await openStore()
  const few = await countQueries(() => ok(shop.owner.get('/audit')))
  for (let index = 0; index < 5; index++) await shop.addProduct()
  expect(await countQueries(() => ok(shop.owner.get('/audit')))).toBe(few)
})
