import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { ok, outcome } from '@/test/client'
import { buy, openStore, PASSWORD, superAdmin, unique } from '@/test/factories'
import { auditLog } from '../schema'

const latest = async (reader, query = '') => (await ok(reader.get(`/audit?limit=1${query}`))).entries[0]

test('a product’s creation, change and deletion are recorded with who, where, before and after', async () => {
  const { owner, user, store, merchant, addProduct } = await openStore()
  const { id } = await addProduct({ title: 'Mug', price: 10 })
  await ok(owner.put(`/products/${id}`, { price: 12.5 }))
  await ok(owner.delete(`/products/${id}`))

  const { entries } = await ok(owner.get('/audit?action=product'))
  const common = {
    user_id: user.id,
    user_email: user.email,
    surface: 'store',
    address: owner.headers['x-forwarded-for'],
    subject_id: id,
    subject_name: 'Mug',
    store_id: store.id,
    store_name: store.name,
    merchant_id: merchant.id,
    merchant_name: merchant.name,
    platform_id: store.platform.id,
  }
  expect(entries).toMatchObject([
    { ...common, action: 'product.deleted', before: { price: 12.5 }, after: null },
    { ...common, action: 'product.updated', before: { price: 10 }, after: { price: 12.5 } },
    { ...common, action: 'product.created', before: null, after: { title: 'Mug', price: 10 } },
  ])
  expect(entries[1].changes.map(({ path }) => path).sort()).toEqual(['price', 'variants.0.price'])
})

test('a change of stock is recorded with its reason, and a step of an order with its number', async () => {
  const shop = await openStore()
  const product = await shop.addProduct({ stock: 10 })
  const [{ location }] = (await shop.stockOf(product)).locations
  await ok(
    shop.owner.post('/inventory/adjust', {
      product_id: product.id,
      location,
      quantity: -3,
      reason: 'Broken',
    }),
  )
  expect(await latest(shop.owner)).toMatchObject({
    action: 'stock.changed',
    reason: 'Broken',
    before: { total_quantity: 10 },
    after: { total_quantity: 7 },
  })

  const order = await buy(shop.guest(), [product, 1])
  expect((await latest(shop.owner)).action).toBe('stock.changed')
  await ok(shop.owner.post(`/orders/${order.id}/cancel`))
  expect(await latest(shop.owner)).toMatchObject({
    action: 'order.cancelled',
    subject_name: order.order_number,
    before: { status: order.status },
    after: { status: 'cancelled' },
  })
})

test('a write that fails or is refused leaves no entry', async () => {
  const shop = await openStore()
  const [product, viewer] = [await shop.addProduct({ stock: 1 }), await shop.staff(['products.view'])]
  const [{ location }] = (await shop.stockOf(product)).locations
  const before = await shop.ctx.db.$count(auditLog)
  expect([
    await outcome(shop.owner.post('/inventory/reserve', { product_id: product.id, location, quantity: 5 })),
    await outcome(shop.owner.put(`/products/${product.id}`, { price: -1 })),
    await outcome(viewer.delete(`/products/${product.id}`)),
  ]).toEqual(['400 INSUFFICIENT_STOCK', '422 VALIDATION_ERROR', '403 INSUFFICIENT_PERMISSIONS'])
  expect(await shop.ctx.db.$count(auditLog)).toBe(before)
})

test('no password or token gets in, not even inside an address', async () => {
  const [admin, shop, email] = [await superAdmin(), await openStore(), `${unique('owner')}@example.com`]
  const created = await ok(
    admin.post('/merchants', { name: email, owner_email: email, contact_email: email }),
  )
  const feed = 'https://feed:s3cret-one@feeds.example/a.csv?auth=s3cret-three&api_key=s3cret-two'
  await ok(admin.put(`/stores/${shop.store.id}`, { letzshop_csv_url_fr: feed }))
  const token = shop.owner.headers.authorization.slice('Bearer '.length)
  await ok(
    shop.owner.post('/auth/change-password', { current_password: PASSWORD, new_password: 's3cret-three' }),
  )

  const all = JSON.stringify(await acrossStores().select().from(auditLog))
  expect(all).toContain(email)
  expect(all).toContain('https://***@feeds.example/a.csv?auth=***&api_key=***')
  for (const secret of [created.temporary_password, 's3cret', PASSWORD, token, '$argon2']) {
    expect(all).not.toContain(secret)
  }
})

test.each([`update audit_log set address = ''`, 'delete from audit_log', 'truncate audit_log'])(
  'the database refuses “%s”, even to the table’s owner',
  async (statement) => {
    const error = await acrossStores()
      .execute(sql.raw(statement))
      .catch(({ cause }) => cause)
    expect(error.message).toContain('append-only')
  },
)

test('a store cannot write entries of its own', async () => {
  const { ctx, store } = await openStore()
  const forged = {
    storeId: store.id,
    userId: 1,
    userName: '',
    userEmail: '',
    surface: 'store',
    address: '',
    action: 'x',
  }
  expect(
    await ctx.db
      .insert(auditLog)
      .values(forged)
      .catch(({ cause }) => cause.code),
  ).toBe('42501')
})
