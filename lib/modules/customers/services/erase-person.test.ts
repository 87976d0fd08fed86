import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { storage } from '@/lib/storage/storage'
import { ok, outcome, problems } from '@/test/client'
import { moveClock } from '@/test/clock'
import {
  buy,
  fillCart,
  newPlatform,
  openStore,
  PASSWORD,
  signIn,
  superAdmin,
  unique,
  uploadForm,
} from '@/test/factories'
import { mailedToken } from '@/test/mail'
import { withOwnDatabase } from '@/test/own-database'
import { overtake } from '@/test/races'
import { BANK, IN_ENGLISH, sell, tradingStore } from '@/test/sales'
import { erasePerson } from './erase-person'
import { recordPurchase } from './record-purchase'

withOwnDatabase()

const query = (statement) => acrossStores().execute(statement)
const CONFIRMED = { confirm: true, current_password: PASSWORD }

/** Every table, the job queue's included, in which any column of any row contains `text`. */
async function tablesWith(text) {
  const tables = await query(sql`
    select format('%I.%I', schemaname, tablename) as name, tablename from pg_tables
    where schemaname not in ('pg_catalog', 'information_schema') order by tablename`)
  const found = []
  for (const { name, tablename } of tables) {
    const rows = await query(sql`select from ${sql.raw(name)} t where t::text ilike ${`%${text}%`} limit 1`)
    if (rows.length > 0) found.push(tablename)
  }
  return found
}

const exported = async (request) => JSON.parse(await ok(request))

const verify = async (customer, email) =>
  ok(customer.post('/auth/verify-email', { token: await mailedToken(email) }))

/** Someone who has left `mark` wherever a shopper can, or staff can about them. */
async function livedIn(settings = {}) {
  const [shop, mark] = [await tradingStore(settings), unique('zed').replace('-', '')]
  const { owner } = shop
  const [oldEmail, email] = [`${mark}.old@example.com`, `${mark}@example.com`]
  const names = { first_name: `${mark}a`, last_name: `${mark}b`, phone: `+352 ${mark}` }
  const address = {
    ...names,
    street: `${mark} street`,
    city: mark,
    postal_code: mark,
    company: mark,
    country: 'LU',
  }
  const [mug, book] = [await shop.addProduct(), await shop.addProduct({ is_digital: true, stock: undefined })]
  await ok(owner.post(`/products/${book.id}/files`, uploadForm('chapters')))
  await ok(owner.put('/payment-methods', { bank_transfer: BANK }))
  await ok(owner.post('/vouchers', { code: 'TEN', type: 'percentage', value: 10 }))

  const guest = shop.guest().with({ 'user-agent': `${mark} browser` })
  const { id } = await ok(
    guest.post('/auth/register', { ...names, email: oldEmail, password: PASSWORD, accepts_marketing: true }),
  )
  const customer = await signIn(guest, oldEmail)
  const place = async (buyer, changes) =>
    ok(
      buyer.post('/checkout', {
        ...(await fillCart(buyer, [mug, 2], [book, 1])),
        shipping_address: address,
        shipping_method_id: shop.delivery.id,
        voucher_code: 'TEN',
        notes: `ring at ${mark}`,
        email,
        ...changes,
      }),
    )
  const [own, asGuest] = [
    await place(customer, { payment_method: 'bank_transfer', save_address: true }),
    await place(shop.guest(), {}),
  ]
  const step = (order, name, body?) => ok(owner.post(`/orders/${order.id}/${name}`, body))
  const proof = new FormData()
  proof.set('file', new File([`%PDF-${mark}`], `${mark}.pdf`))
  await ok(customer.post(`/orders/by-key/${own.access_key}/proofs`, proof))
  await drainJobs(modules)
  await step(own, 'notes', { note: `${mark} rang` })
  await step(own, 'payments', { reference: `from ${mark}` })
  await step(own, 'ship')
  const items = [{ order_item_id: own.items[0].id, quantity: 1 }]
  await ok(
    guest.post('/withdrawals', {
      name: mark,
      order_number: own.order_number,
      email: oldEmail,
      note: mark,
      items,
      confirm: true,
    }),
  )
  await step(own, 'refunds', { items, return_id: (await ok(owner.get(`/orders/${own.id}`))).returns[0].id })
  await step(asGuest, 'cancel')

  await ok(customer.post('/auth/change-email', { email, current_password: PASSWORD }))
  await verify(customer, email)
  await ok(
    customer.post('/auth/change-email', { email: `${mark}.next@example.com`, current_password: PASSWORD }),
  )
  await ok(customer.post('/auth/totp/setup', { current_password: PASSWORD }))
  await ok(customer.post('/favorites', { product_id: mug.id }))
  await ok(customer.post('/cart/current/items', { product_id: mug.id }))
  await ok(owner.put(`/customers/${id}`, { last_name: `${mark}c`, tags: [mark] }))
  await ok(owner.post(`/customers/${id}/notes`, { note: `${mark} likes blue` }))
  await ok(owner.post(`/customers/${id}/consents`, { is_given: false, note: `${mark} called` }))
  await ok(owner.get(`/customers/${id}/export`))

  // What only outside services bring about.
  const store = shop.store.id
  await query(
    sql`insert into provider_links (store_id, account_id, provider, issuer, subject) values (${store}, ${id}, 'google', 'google', ${mark})`,
  )
  await query(sql`insert into stripe_sessions (store_id, order_id, account_id, params, amount, currency, status)
    values (${store}, ${asGuest.id}, 'acct', jsonb_build_object('customer_email', ${email}::text), 1, 'EUR', 'expired')`)
  await ok(customer.post('/addresses', { ...address, vat_number: `DE ${mark}` }))
  await query(
    sql`insert into vat_checks (store_id, number, result, checked_at) values (${store}, upper(${`DE${mark}`}), 'valid', now())`,
  )
  await drainJobs(modules)
  return { shop, mark, id, email, customer, own, asGuest, step }
}

test.each([
  ['the customer', ({ customer }) => customer.post('/profile/erasure', CONFIRMED)],
  ['staff', ({ shop, id }) => shop.owner.delete(`/customers/${id}`)],
])('erased by %s, a person is in no table but the invoices, which stay as they were', async (_, erase) => {
  const life = await livedIn()
  const { shop, mark, id, customer, own } = life
  const store = shop.store.id
  const invoices = () => query(sql`select t::text from invoices t where store_id = ${store} order by id`)
  const [before, [{ key }]] = [
    await invoices(),
    await query(sql`select key from order_proofs where store_id = ${store}`),
  ]
  expect(await tablesWith(mark)).toEqual([
    'customer_addresses',
    'customer_consents',
    'customer_notes',
    'customers',
    'email_logs',
    'invoices',
    'notifications',
    'one_time_codes',
    'order_events',
    'order_payments',
    'order_proofs',
    'order_returns',
    'orders',
    'provider_links',
    'sessions',
    'stripe_sessions',
    'vat_checks',
    'voucher_uses',
  ])

  await ok(erase(life))
  await drainJobs(modules)

  expect(await tablesWith(mark)).toEqual(['invoices'])
  expect(before).toHaveLength(2)
  expect(await invoices()).toEqual(before)
  expect(await storage().get(key)).toBeUndefined()
  // Nor is anything left that knows them by number.
  const columns = await query(sql`select table_name, column_name from information_schema.columns
    where table_schema = 'public' and data_type = 'bigint' and column_name in ('customer_id', 'account_id')`)
  for (const { table_name, column_name } of columns) {
    const rows = await query(
      sql`select from ${sql.raw(table_name)} where store_id = ${store} and ${sql.raw(column_name)} = ${id}`,
    )
    expect(rows.length, table_name).toBe(0)
  }
  expect(
    await query(sql`select from carts where store_id = ${store} and session_id like 'customer %'`),
  ).toHaveLength(0)
  expect(await outcome(customer.get('/profile'))).toBe('401 INVALID_TOKEN')
  for (const part of ['', '/invoices', '/downloads'])
    expect(await outcome(shop.guest().get(`/orders/by-key/${own.access_key}${part}`))).toBe(
      '404 ORDER_NOT_FOUND',
    )
  expect(await ok(shop.owner.get(`/orders/${own.id}`, IN_ENGLISH))).toMatchObject({
    is_erased: true,
    customer_name: 'Erased customer',
    total: own.total,
    billing_address: { country: 'LU' },
  })
})

test('modules that are switched off take part all the same', async () => {
  const platform = await newPlatform()
  const { shop, mark, id } = await livedIn({ platform_id: platform.id })
  await ok((await superAdmin()).put(`/platforms/${platform.id}/modules/inventory`, { enabled: false }))
  expect((await exported(shop.owner.get(`/customers/${id}/export`))).orders).toHaveLength(2)
  await ok(shop.owner.delete(`/customers/${id}`))
  expect(await tablesWith(mark)).toEqual(['invoices'])
})

test('the export has every module’s part, and nothing that opens anything', async () => {
  const { shop, mark, id, email, customer, own, asGuest } = await livedIn()
  const other = await sell(shop, [[{}, 1]])
  const data = await exported(customer.get('/profile/export'))
  expect(data).toMatchObject({
    profile: { id, email, tags: [mark] },
    addresses: [{ city: mark }, { city: mark }],
    marketing_consents: [
      { is_given: false, source: 'staff' },
      { is_given: true, source: 'registration' },
    ],
    notes: [{ note: `${mark} likes blue` }],
    sign_in: { providers: [{ provider: 'google' }], sessions: [{ user_agent: `${mark} browser` }] },
    orders: [{ id: own.id, proofs: [{ file_name: `${mark}.pdf` }] }, { id: asGuest.id }],
    invoices: [{ type: 'invoice', buyer: { address: { city: mark } } }, { type: 'credit_note' }],
    downloads: [{ order_id: own.id }],
    voucher_uses: [{ code: 'TEN' }],
    cart: [{ quantity: 1 }],
    favorites: [{ product_id: own.items[0].product_id }],
  })
  expect(new Set(data.emails.map(({ recipient }) => recipient)).size).toBe(3)
  for (const secret of ['argon2', 'token=', own.access_key, other.order.email])
    expect(JSON.stringify(data)).not.toContain(secret)
})

test('an account with an unconfirmed address neither gets nor erases that address’s guest orders', async () => {
  const shop = await tradingStore()
  const { order, step, reload, mails } = await sell(shop, [[{}, 1]])
  await ok(step('cancel'))
  const before = await mails()
  const stranger = await shop.customer(order.email)
  const data = await exported(stranger.get('/profile/export'))
  expect([data.orders, JSON.stringify(data.emails).includes(order.order_number)]).toEqual([[], false])
  await ok(stranger.post('/profile/erasure', CONFIRMED))
  expect([(await reload()).email, await mails()]).toEqual([order.email, before])
})

test('the same address in another store is another person', async () => {
  const [first, second, email] = [await openStore(), await openStore(), `${unique('twice')}@example.com`]
  const there = await second.customer(email)
  const here = await first.customer(email)
  await verify(here, email)
  await ok(here.post('/profile/erasure', CONFIRMED))
  expect((await exported(there.get('/profile/export'))).emails).toHaveLength(1)
  await verify(there, email)
  await first.customer(email)
})

test('erasure waits until goods and money have stopped moving', async () => {
  const shop = await tradingStore()
  const customer = (await shop.customer()).with(IN_ENGLISH)
  const order = await buy(customer, [await shop.addProduct(), 1])
  const step = (name, body?) => ok(shop.owner.post(`/orders/${order.id}/${name}`, body))
  const obstacle = async () => (await ok(customer.get('/profile/erasure'))).obstacle
  expect(await obstacle()).toContain(order.order_number)
  expect(await outcome(customer.post('/profile/erasure', CONFIRMED))).toBe('409 ORDERS_STILL_OPEN')
  expect(await outcome(shop.owner.delete(`/customers/${order.customer_id}`))).toBe('409 ORDERS_STILL_OPEN')
  await step('ship')
  expect(await obstacle()).not.toBeNull()
  await step('payments')
  expect(await obstacle()).toBeNull()
  const { returns } = await step('returns', { items: [{ order_item_id: order.items[0].id, quantity: 1 }] })
  expect(await obstacle()).not.toBeNull()
  await step(`returns/${returns[0].id}/close`, { reason: 'Kept' })
  await ok(customer.post('/profile/erasure', CONFIRMED))
})

test('a refund after the erasure is credited to the invoice’s buyer, and mailed to nobody', async () => {
  const { shop, mark, id, own, step } = await livedIn()
  await ok(shop.owner.delete(`/customers/${id}`))
  await step(own, 'refunds', { amount: 1 })
  await recordPurchase(shop.ctx, { orderId: own.id, customerId: id, total: 1, placedAt: own.created_at }, {})
  const { invoices } = await ok(shop.owner.get(`/invoices?order_id=${own.id}`))
  expect(invoices.map(({ customer_name }) => customer_name)).toEqual([mark, mark, mark])
  expect(await query(sql`select from email_logs where recipient = ''`)).toHaveLength(0)
  expect(
    await outcome(
      shop.owner.get(
        `/orders/${own.id}/packing-slip?shipment_id=${(await step(own, 'complete')).shipments[0].id}`,
      ),
    ),
  ).toBe('200')
})

test('an order that is placed during the erasure does not come to be', async () => {
  const shop = await openStore()
  const customer = await shop.customer()
  const [{ id }, cart] = [
    await ok(customer.get('/profile')),
    await fillCart(customer, [await shop.addProduct(), 1]),
  ]
  const reply = await overtake(
    shop.ctx,
    (ctx) => erasePerson(ctx, { id }),
    () => outcome(customer.post('/orders', cart)),
  )
  expect([reply, (await ok(shop.owner.get('/orders'))).total]).toEqual(['409 CONCURRENT_CHANGE', 0])
})

test('the customer confirms with their password', async () => {
  const customer = await (await openStore()).customer()
  const erase = (body) => customer.post('/profile/erasure', body)
  expect(await problems(erase({ current_password: PASSWORD }))).toEqual({ confirm: 'confirm_erasure' })
  expect(await problems(erase({ confirm: true }))).toEqual({ current_password: 'missing' })
  expect(await outcome(erase({ confirm: true, current_password: 'a guess' }))).toBe('400 WRONG_PASSWORD')
  expect(await ok(customer.get('/profile/erasure'))).toEqual({ obstacle: null, needs: 'password' })
})

test('an account with no password must have just signed in, to be erased or to change its email', async () => {
  const customer = await (await openStore()).customer()
  await query(
    sql`update customers set password_hash = null where id = ${(await ok(customer.get('/profile'))).id}`,
  )
  moveClock(11)
  expect([
    (await ok(customer.get('/profile/erasure'))).needs,
    await outcome(customer.post('/profile/erasure', { confirm: true })),
    await outcome(customer.post('/auth/change-email', { email: 'new@example.com' })),
  ]).toEqual(['sign_in', '400 SIGN_IN_AGAIN', '400 SIGN_IN_AGAIN'])
  moveClock(-5)
  await ok(customer.post('/auth/change-email', { email: 'new@example.com' }))
  await ok(customer.post('/profile/erasure', { confirm: true }))
})

test('staff export and erase a guest by their address', async () => {
  const shop = await tradingStore()
  const [{ order, step }, other] = [await sell(shop, [[{}, 1]]), await sell(shop, [[{}, 1]])]
  const { email } = order
  await ok(step('payments'))
  await ok(step('ship'))
  await drainJobs(modules)
  expect(await ok(shop.owner.get(`/customers/guest?email=${email}`))).toEqual({ email, order_count: 1 })
  expect((await exported(shop.owner.get(`/customers/guest/export?email=${email}`))).orders).toMatchObject([
    { id: order.id },
  ])
  await ok(shop.owner.post('/customers/guest/erase', { email }))
  expect(await tablesWith(email)).toEqual(['invoices'])
  expect(await outcome(shop.owner.post('/customers/guest/erase', { email }))).toBe('400 NO_GUEST_ORDERS')

  await verify(await shop.customer(other.order.email), other.order.email)
  expect(await outcome(shop.owner.get(`/customers/guest?email=${other.order.email}`))).toBe(
    '400 GUEST_HAS_ACCOUNT',
  )
  const { entries } = await ok(shop.owner.get('/audit?action=customer'))
  expect(entries.map(({ action }) => action)).toEqual(['customer.guest_erased', 'customer.guest_exported'])
})

test('guest orders join the account that confirms their address, count in its figures, and outlast a new address', async () => {
  const [shop, email, next] = [
    await tradingStore(),
    'first.address@example.com',
    'second.address@example.com',
  ]
  async function orderAsGuest(price) {
    const { order } = await sell(shop, [[{ price }, 1]], { email })
    for (const step of ['payments', 'ship']) await ok(shop.owner.post(`/orders/${order.id}/${step}`, {}))
    await drainJobs(modules)
  }
  const figures = async () => (await ok(shop.owner.get('/customers'))).customers[0]

  const customer = await shop.customer(email)
  const token = await mailedToken(email)
  await orderAsGuest(10)
  expect(await figures()).toMatchObject({ order_count: 0, total_spent: 0 })
  await ok(customer.post('/auth/verify-email', { token }))
  await orderAsGuest(5)
  expect(await figures()).toMatchObject({ order_count: 2, total_spent: 15 })

  await ok(customer.post('/auth/change-email', { email: next, current_password: PASSWORD }))
  await verify(customer, next)
  expect((await ok(customer.get('/orders'))).total).toBe(2)
  await ok(customer.post('/profile/erasure', CONFIRMED))
  await drainJobs(modules)
  expect(await tablesWith(email)).toEqual(['invoices'])
})
