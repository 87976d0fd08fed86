import { expect, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { transaction } from '@/lib/kernel/context'
import { createStore } from '@/lib/modules/tenancy'
import { client, ok, outcome } from '@/test/client'
import { openStore, signIn, superAdmin, system, unique } from '@/test/factories'
import { purgeNotifications } from './purge'

const tell = (ctx, user, surface, store = 'Atelier') =>
  modules.ports.notify(ctx, {
    userIds: [user.id],
    surface,
    message: 'messaging.demo.opened',
    values: { store },
    path: '/orders',
  })

const listOf = async (reader, query = '', language = 'en') =>
  (await ok(reader.get(`/notifications?${query}`, { 'x-language': language }))).notifications

const unreadOf = async (reader) => (await ok(reader.get('/notifications/unread-count'))).unread_count

test('a notification is put into words in the language of whoever reads it', async () => {
  const { ctx, user, owner } = await openStore()
  await tell(ctx, user, 'store', '<b>{Terre}</b>')
  expect(await listOf(owner)).toMatchObject([
    { message: '<b>{Terre}</b> is open for business.', path: '/orders', is_read: false },
  ])
  expect(await listOf(owner, '', 'fr')).toMatchObject([
    { message: 'La boutique <b>{Terre}</b> est ouverte.' },
  ])
})

test('notifications are marked as read one by one, or all at once', async () => {
  const { user, ...admin } = await superAdmin()
  for (const name of ['A', 'B', 'C']) await tell(system(), user, 'admin', name)
  const [newest] = await listOf(admin)
  expect([newest.message, await unreadOf(admin)]).toEqual(['C is open for business.', 3])

  for (let time = 0; time < 2; time++)
    expect(await ok(admin.post(`/notifications/${newest.id}/read`))).toEqual({ unread_count: 2 })
  expect(await listOf(admin, 'is_read=true')).toMatchObject([{ id: newest.id, is_read: true }])
  expect(await listOf(admin, 'is_read=false')).toHaveLength(2)
  expect(await ok(admin.post('/notifications/read-all'))).toEqual({ unread_count: 0 })
})

test('a colleague, the same owner’s other store and the portal neither see nor mark a store’s notification', async () => {
  const [shop, code] = [await openStore(), unique('second')]
  await createStore(system(), {
    merchant_id: shop.merchant.id,
    name: code,
    store_code: code,
    subdomain: code,
  })
  await tell(shop.ctx, shop.user, 'store')
  const [{ id }] = await listOf(shop.owner)

  for (const other of [
    await shop.staff([]),
    await signIn(client('store'), shop.user.email, { store_code: code }),
    await signIn(client('merchant'), shop.user.email),
  ]) {
    expect([await listOf(other), await unreadOf(other)]).toEqual([[], 0])
    expect(await outcome(other.post(`/notifications/${id}/read`))).toBe('404 NOTIFICATION_NOT_FOUND')
    await ok(other.post('/notifications/read-all'))
  }
  expect(await unreadOf(shop.owner)).toBe(1)
})

test('one sent to the portal from within a store shows in the portal only', async () => {
  const { ctx, user, owner } = await openStore()
  await tell(ctx, user, 'merchant')
  expect([await unreadOf(await signIn(client('merchant'), user.email)), await unreadOf(owner)]).toEqual([
    1, 0,
  ])
})

test('a transaction that rolls back notifies nobody', async () => {
  const { ctx, user, owner } = await openStore()
  const attempt = transaction(ctx, async (inside) => {
    await tell(inside, user, 'store')
    throw new Error('Out of stock')
  })
  await expect(attempt).rejects.toThrow('Out of stock')
  expect(await unreadOf(owner)).toBe(0)
})

test('notifications are kept for 90 days', async () => {
  const { ctx, user, owner } = await openStore()
  for (const days of [91, 89])
    await tell({ ...ctx, now: () => new Date(Date.now() - days * 86_400_000) }, user, 'store', `Day ${days}`)
  await purgeNotifications(system())
  expect(await listOf(owner)).toMatchObject([{ message: 'Day 89 is open for business.' }])
})
