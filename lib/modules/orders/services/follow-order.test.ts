import { expect, test } from 'vitest'
import { ok, outcome, problems } from '@/test/client'
import { moveClock } from '@/test/clock'
import { fillCart, newPlatform, openStore, platformAdmin, superAdmin } from '@/test/factories'
import { mailedToken, mailsTo } from '@/test/mail'
import { pdfPages } from '@/test/pdf-text'
import { sell, tradingStore } from '@/test/sales'

const DAY = 24 * 60

test('each step is mailed in the shopper’s language, whoever takes it', async () => {
  const shop = await tradingStore({}, 4.9)
  const guest = shop.guest().with({ 'x-language': 'de' })
  const email = `${shop.store.code}@example.org`
  const order = await ok(
    guest.post('/checkout', {
      ...(await fillCart(guest, [await shop.addProduct({ title: 'Tasse {a}' }), 2])),
      ...shop.to('DE'),
      email,
    }),
  )
  const step = (name, body?) =>
    ok(shop.owner.post(`/orders/${order.id}/${name}`, body, { 'x-language': 'fr' }))
  await step('payments')
  await step('ship', { carrier: 'POST', tracking_number: 'CP1', tracking_url: 'https://post.example/CP1' })
  await step('refunds', { amount: 2 })

  const mails = (await mailsTo(email)).reverse()
  expect(mails.map(({ subject }) => subject.replace(order.order_number, '#'))).toEqual([
    'Ihre Bestellung #',
    'Zahlung für # erhalten',
    'Bestellung # ist unterwegs',
    'Erstattung für Bestellung #',
  ])
  expect(mails[0].text.replaceAll('\u00a0', ' ')).toContain('2 × Tasse {a}: 20,00 €\n\nPost: 4,90 €')
  expect(mails[2].text).toContain('POST CP1\nhttps://post.example/CP1')
  expect(mails[0].link).toMatch(
    new RegExp(`^http://${shop.store.code}\\.localhost.*/orders/${order.access_key}$`),
  )
})

test('a tracking link must be a web address', async () => {
  const { step } = await sell(await openStore(), [[{}, 1]])
  expect(await problems(step('ship', { tracking_url: 'javascript:alert(1)' }))).toEqual({
    tracking_url: 'url',
  })
})

test('a guest who registers sees earlier orders once the email is confirmed, and not before', async () => {
  const shop = await openStore()
  const { order } = await sell(shop, [[{}, 1]])
  const customer = await shop.customer(order.email)
  const seen = async () => [
    (await ok(customer.get('/orders'))).total,
    await outcome(customer.get(`/orders/${order.id}`)),
  ]
  expect(await seen()).toEqual([0, '404 ORDER_NOT_FOUND'])
  await ok(customer.post('/auth/verify-email', { token: await mailedToken(order.email) }))
  expect(await seen()).toEqual([1, '200'])
})

test('a withdrawal is checked, then confirmed, and its receipt has the content, date and time', async () => {
  const shop = await openStore()
  const { order, guest, reload, mails } = await sell(shop, [[{ title: 'Mug' }, 2]])
  const statement = {
    name: 'Ada Weis',
    order_number: order.order_number.toLowerCase(),
    email: order.email.toUpperCase(),
    note: 'Too blue',
  }
  const withdraw = (changes = {}) => guest.post('/withdrawals', { ...statement, ...changes })

  expect(await outcome(withdraw({ email: 'other@example.com', confirm: true }))).toBe('404 ORDER_NOT_MATCHED')
  expect([(await ok(withdraw())).received_at, (await reload()).returns]).toEqual([null, []])
  const answers = await Promise.all([1, 2].map(() => outcome(withdraw({ confirm: true }))))
  expect(answers.sort()).toEqual(['200', '400 WITHDRAWAL_NOT_POSSIBLE'])

  expect((await reload()).returns).toMatchObject([
    { kind: 'withdrawal', status: 'open', items: [{ quantity: 2 }] },
  ])
  expect((await mails()).at(-1).text).toMatch(/On \d+ \w+ \d{4}, \d\d:\d\d, .*Ada Weis.*2 × Mug\n\nToo blue/s)
  expect((await ok(shop.owner.get('/orders?attention=return'))).total).toBe(1)
})

test('the period runs from the last item: 14 days from a pickup, and longer for a parcel', async () => {
  const shop = await tradingStore()
  const sales = [
    await sell(shop, [[{}, 2]]),
    await sell(shop, [[{}, 2]], shop.to('LU')),
    await sell(shop, [[{}, 2]]),
  ]
  for (const [at, { step, units }] of sales.entries())
    await ok(step('ship', { items: units(at === 2 ? 1 : 2) }))
  const open = () =>
    Promise.all(sales.map(async ({ guest, link }) => (await ok(guest.get(link))).can_withdraw))

  moveClock(13 * DAY)
  expect(await open()).toEqual([true, true, true])
  moveClock(3 * DAY)
  expect(await open()).toEqual([false, true, true])
  moveClock(14 * DAY)
  expect(await open()).toEqual([false, false, true])
  const { order, guest } = sales[1]
  expect(
    (await guest.post('/withdrawals', { name: 'Ada', order_number: order.order_number, email: order.email }))
      .body.details,
  ).toEqual({ reason: 'late' })
})

test('a note stays with staff', async () => {
  const { step, guest, link } = await sell(await openStore(), [[{}, 1]])
  expect((await ok(step('notes', { note: 'Difficult' }))).timeline[0]).toMatchObject({
    kind: 'note',
    note: 'Difficult',
  })
  expect(JSON.stringify(await ok(guest.get(link)))).not.toContain('Difficult')
})

test('a packing slip lists one parcel, or what is still to pack, and no price', async () => {
  const shop = await openStore()
  const { order, step, units } = await sell(shop, [
    [{ title: 'Mug', sku: 'M1' }, 3],
    [{ title: 'Bowl', sku: 'B1' }, 1],
  ])
  const { shipments } = await ok(step('ship', { items: units(1, 1) }))
  const slip = async (query = '') =>
    (await pdfPages(await ok(shop.owner.get(`/orders/${order.id}/packing-slip${query}`)))).join()

  expect(await slip(`?shipment_id=${shipments[0].id}`)).toMatch(/Packing slip.*Mug 3 1 M1 Bowl 1 1 B1/)
  expect(await slip()).toMatch(/Mug 3 2 M1 Thank/)
  expect(await slip()).not.toContain('€')
})

test('the export follows the filters, by the store’s days, and a name is never a formula', async () => {
  const shop = await openStore()
  const { order } = await sell(shop, [[{ sku: 'M1' }, 2]], {
    shipping_address: {
      first_name: '=1+1',
      last_name: 'O"Hara, É',
      street: 'a',
      city: 'b',
      postal_code: '1',
      country: 'LU',
    },
  })
  const rows = async (query) =>
    (await ok(shop.owner.get(`/orders/export?${query}`))).toString().trimEnd().split('\r\n')

  const [header, row] = await rows('status=pending')
  expect(header).toMatch(/^\ufefforder_number,created_at,/)
  expect(row).toContain(
    `,pending,pending,"'=1+1 O""Hara, É",${order.email},,,a,1,b,LU,2 x M1,EUR,20,0,0,2.91,20,0,0,domestic,`,
  )
  expect((await rows('separator=semicolon'))[1]).toContain(';EUR;20;0;0;2,91;20;')
  expect([
    (await rows('status=shipped')).length,
    (await rows('to=2020-01-01')).length,
    (await rows('from=2020-01-01')).length,
  ]).toEqual([1, 1, 2])
})

test('admins see the orders of their own platforms, and get no key to act as the buyer', async () => {
  const platform = await newPlatform()
  const [inside, outside] = [await openStore({ platform_id: platform.id }), await openStore()]
  const [own, foreign] = [(await sell(inside, [[{}, 1]])).order, (await sell(outside, [[{}, 1]])).order]
  const admin = await platformAdmin([platform.id])

  expect((await ok(admin.get('/orders'))).orders).toMatchObject([
    { id: own.id, store_name: inside.store.name, access_key: '' },
  ])
  expect(await ok(admin.get(`/orders/${own.id}`))).toMatchObject({ total: 10, access_key: '' })
  expect((await ok(admin.get(`/orders?store_id=${outside.store.id}`))).total).toBe(0)
  expect((await ok((await superAdmin()).get(`/orders?store_id=${outside.store.id}`))).orders).toMatchObject([
    { id: foreign.id },
  ])
})

test('staff who only view orders get no key to act as the buyer', async () => {
  const shop = await openStore()
  const [{ order }, viewer] = [await sell(shop, [[{}, 1]]), await shop.staff(['orders.view'])]
  const keys = async (caller) =>
    [(await ok(caller.get('/orders'))).orders[0], await ok(caller.get(`/orders/${order.id}`))].map(
      ({ access_key }) => access_key,
    )
  expect([await keys(viewer), await keys(shop.owner)]).toEqual([
    ['', ''],
    [order.access_key, order.access_key],
  ])
})
