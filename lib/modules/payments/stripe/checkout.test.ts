import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { watchPayments } from '@/lib/modules/orders/services/watch-payments'
import { ok, outcome } from '@/test/client'
import { buy, fillCart, newPlatform, openStore, superAdmin, system } from '@/test/factories'
import { seconds } from '@/test/stripe/objects'
import { withStripe } from '@/test/stripe/with-stripe'
import { stripeConfig } from '../config'

const world = withStripe()
const { send, ordered, sessionAt } = world

const created = () =>
  world.stripe.calls.filter(({ method, path }) => `${method} ${path}` === 'POST /v1/checkout/sessions')

/** The schedule's round at a full hour, when it also looks at slow payments. */
async function watch() {
  const isHourly = (time) => Object.assign(time, { getUTCMinutes: () => 0 })
  await watchPayments({ ...system(), now: () => isHourly(new Date()) })
  await drainJobs(modules)
}

const makeOverdue = ({ ctx }, by = '1 minute') =>
  ctx.db.execute(sql`update orders set expires_at = now() - ${by}::interval where expires_at is not null`)

test('Stripe is offered once onboarding is done, and two clicks open one account', async () => {
  const shop = await openStore()
  const cart = { ...(await fillCart(shop.guest(), [await shop.addProduct(), 1])), payment_method: 'stripe' }
  const state = () => ok(shop.owner.get('/payment-methods/stripe'))
  expect((await state()).state).toBe('not_connected')

  const links = await Promise.all([1, 2].map(() => ok(shop.owner.post('/payment-methods/stripe'))))
  expect(links[0]).toEqual(links[1])
  expect(await outcome(shop.guest().post('/checkout', cart))).toBe('400 PAYMENT_METHOD_NOT_AVAILABLE')

  // No webhook: the merchant's return is enough.
  const account = world.stripe.find((await state()).account_id)
  world.stripe.onboard(account)
  expect((await state()).state).toBe('ready')
  expect(await outcome(shop.guest().post('/checkout', cart))).toBe('201')

  await send(world.stripe.event('account.application.deauthorized', account))
  expect((await state()).state).toBe('not_connected')
})

test('the session is on the merchant’s account, for the order’s total, with the platform’s fee', async () => {
  const [platform, admin] = [await newPlatform(), await superAdmin()]
  await ok(admin.put(`/platforms/${platform.id}/modules/payments`, { settings: { fee_basis_points: 150 } }))
  const { order, session, account, store, mails, owner } = await ordered({}, { platform_id: platform.id })

  expect(created()).toMatchObject([
    {
      account: account.id,
      key: expect.any(String),
      params: { 'payment_intent_data[application_fee_amount]': '27' },
    },
  ])
  expect(session).toMatchObject({
    amount_total: 1800,
    currency: 'eur',
    client_reference_id: order.order_number,
    cancel_url: `http://${store.code}.localhost/orders/${order.access_key}`,
  })
  expect(await mails()).toEqual([])

  await send(world.stripe.pay(session))
  await ok(owner.post(`/orders/${order.id}/refunds`, { amount: 1 }))
  expect(world.stripe.calls.at(-1).params.refund_application_fee).toBe('true')
})

test.each([
  ['JPY', 1800],
  ['ISK', 180_000],
  ['KWD', 1_800_000],
])('1,800 %s are %i of Stripe’s units', async (currency, units) => {
  const { session, reload } = await ordered({ price: 900 }, { currency })
  await send(world.stripe.pay(session))
  expect([session.amount_total, (await reload()).paid_total]).toEqual([units, 1800])
})

test('the webhook, its repeats and the shopper’s return arrive together: one payment, one mail, one invoice', async () => {
  const { session, shopper, order, reload, mails, papers, refunds, stockOf, product, ctx, notices } =
    await ordered()
  const event = world.stripe.pay(session)
  const back = () => ok(shopper.get(`/orders/by-key/${order.access_key}?refresh=true`))
  const [seen] = await Promise.all([
    back(),
    send(event),
    send(event),
    back(),
    send({ ...event, id: 'evt_other' }),
  ])
  expect(await send(event)).toBe(200)
  await drainJobs(modules)

  expect(seen.payment_status).toBe('paid')
  expect(await reload()).toMatchObject({
    status: 'processing',
    expires_at: null,
    payments: [{ amount: 18, reference: session.payment_intent }],
  })
  expect([await mails(), await papers(), refunds()]).toEqual([['placed'], ['invoice 18'], []])
  expect(await notices()).toContain(`New order ${order.order_number} from ${order.email}`)
  expect((await stockOf(product)).total_reserved).toBe(2)
  expect(await ctx.db.execute(sql`select from stripe_events where event_id = ${event.id}`)).toHaveLength(1)
})

test('an event that is unsigned, stale, or from another account pays nothing', async () => {
  const [{ session, reload }, other] = [await ordered(), await world.connectedStore()]
  const forged = world.stripe.event('checkout.session.completed', { ...session, payment_status: 'paid' })
  expect(await send(forged)).toBe(200)

  const event = world.stripe.pay(session)
  expect([await send(event, 'whsec_wrong'), await send(event, undefined, seconds() - 600)]).toEqual([
    400, 400,
  ])
  for (const account of [other.account.id, 'acct_unknown', undefined])
    expect(await send({ ...event, account })).toBe(200)
  expect((await reload()).payment_status).toBe('pending')
})

test.each([{ amount_total: 1700 }, { currency: 'usd' }])(
  'a payment with %o is not counted, and staff are told',
  async (changes) => {
    const { session, reload, notices, payAgain } = await ordered()
    await send(world.stripe.pay(Object.assign(session, changes)))
    expect(await reload()).toMatchObject({ payment_status: 'pending', paid_total: 0, expires_at: null })
    expect((await notices()).join()).toContain('wrong amount or currency')
    expect((await ok(payAgain())).payment_url).toBeNull()
  },
)

test('attempt 2 pays, and then attempt 1’s expiry or failure arrives: still paid', async () => {
  for (const end of [
    (first) => [world.stripe.expire(first)],
    (first) => [world.stripe.debit(first), world.stripe.settle(first, false)],
  ]) {
    const { session, payAgain, reload } = await ordered()
    const late = end(session)
    await send(world.stripe.pay(sessionAt((await ok(payAgain())).payment_url)))
    for (const event of late) expect(await send(event)).toBe(200)
    expect(await reload()).toMatchObject({ payment_status: 'paid', status: 'processing', paid_total: 18 })
  }
})

test('a debit keeps its order for days, and is paid or asked for again', async () => {
  const [good, bad] = [await ordered(), await ordered()]
  for (const { session } of [good, bad]) await send(world.stripe.debit(session))
  expect(await good.reload()).toMatchObject({
    payment_status: 'processing',
    expires_at: null,
    payment: { can_pay_online: false },
  })
  expect((await ok(good.payAgain())).payment_url).toBeNull()

  // The first one's webhook never comes.
  world.stripe.settle(good.session, true)
  await send(world.stripe.settle(bad.session, false))
  await watch()
  expect([(await good.reload()).payment_status, await good.mails()]).toEqual(['paid', ['placed', 'paid']])
  expect([(await bad.reload()).payment_status, await bad.mails()]).toEqual([
    'failed',
    ['placed', 'payment_failed'],
  ])
  expect(sessionAt((await ok(bad.payAgain())).payment_url).status).toBe('open')
})

test('a debit’s success that overtakes its completion leaves the order paid', async () => {
  const { session, reload, mails } = await ordered()
  const events = [world.stripe.debit(session), world.stripe.settle(session, true)]
  for (const event of events.reverse()) await send(event)
  expect([(await reload()).payment_status, await mails()]).toEqual(['paid', ['placed']])
})

test('declined at 18.00, the cart becomes 10.00: the retry charges 10.00 and ends the first order', async () => {
  const { session, shopper, cart, addProduct, reload, stockOf, product, order } = await ordered()
  expect(await ok(shopper.post('/checkout', cart))).toMatchObject({
    id: order.id,
    payment_url: order.payment_url,
  })

  await ok(
    shopper.post(`/cart/${cart.session_id}/items`, { product_id: (await addProduct({ price: 10 })).id }),
  )
  expect(await outcome(shopper.post('/checkout', { ...cart, voucher_code: 'TYPO' }))).toBe(
    '400 VOUCHER_NOT_VALID',
  )
  expect((await reload()).status).toBe('pending')
  const retry = await ok(shopper.post('/checkout', cart))
  await drainJobs(modules)
  expect(sessionAt(retry.payment_url).amount_total).toBe(1000)
  expect([(await reload()).status, session.status, (await stockOf(product)).total_available]).toEqual([
    'cancelled',
    'expired',
    2,
  ])
})

test('a shopper who turns back gets the goods into the cart again, unless the order is paid', async () => {
  const [unpaid, paid] = [await ordered(), await ordered()]
  world.stripe.pay(paid.session)
  const reopen = ({ shopper, order, cart }) =>
    shopper.post('/checkout/reopen', { access_key: order.access_key, session_id: cart.session_id })

  expect([await outcome(reopen(unpaid)), await outcome(reopen(unpaid)), await outcome(reopen(paid))]).toEqual(
    ['200', '400 ORDER_CANNOT_BE_CHANGED', '400 ORDER_CANNOT_BE_CHANGED'],
  )
  expect((await ok(unpaid.shopper.get(`/cart/${unpaid.cart.session_id}`))).items).toMatchObject([
    { quantity: 2, available_quantity: 2 },
  ])
})

test('the schedule finds a payment whose webhook never came, and expires an order that has none', async () => {
  const [paid, left] = [await ordered(), await ordered()]
  world.stripe.pay(paid.session)
  await watch()
  expect((await left.reload()).status).toBe('pending')
  await makeOverdue(left)
  await watch()

  expect((await paid.reload()).payment_status).toBe('paid')
  expect([(await left.reload()).status, left.session.status, await left.mails()]).toEqual([
    'cancelled',
    'expired',
    [],
  ])
  expect(await outcome(left.payAgain())).toBe('400 INVALID_ORDER_STATUS')
})

test('money that arrives after the order expired and its stock was sold is refunded, and both sides are told', async () => {
  const sale = await ordered()
  world.stripe.fault = () => 500
  await makeOverdue(sale)
  await watch()
  expect((await sale.reload()).status, 'while Stripe is away').toBe('pending')
  await makeOverdue(sale, '25 hours')
  await watch()
  await buy(sale.guest(), [sale.product, 2])

  world.stripe.fault = undefined
  await send(world.stripe.pay(sale.session))
  await drainJobs(modules)
  expect(await sale.reload()).toMatchObject({
    status: 'cancelled',
    paid_total: 0,
    transfers: [{ amount: 18, status: 'succeeded', refund_id: null }],
  })
  expect([sale.refunds().map(({ amount }) => amount), await sale.mails(), await sale.papers()]).toEqual([
    [1800],
    ['surplus'],
    [],
  ])
  expect((await sale.notices()).join()).toContain('late payment')
})

test('money for an order that staff marked as paid meanwhile goes back', async () => {
  const { session, owner, order, refunds, reload } = await ordered()
  await ok(owner.post(`/orders/${order.id}/payments`))
  await send(world.stripe.pay(session))
  await drainJobs(modules)
  expect([refunds().length, (await reload()).payment_status]).toEqual([1, 'paid'])
})

test.each([500, 'stall', 'lose'])(
  'when Stripe fails with %s the order stands, and paying again makes one session',
  async (fault) => {
    if (fault === 'stall') stripeConfig().TIMEOUT_MS = 500
    world.stripe.fault = ({ path }) => (path === '/v1/checkout/sessions' ? fault : undefined)
    const { order, payAgain, account } = await ordered()
    expect(order).toMatchObject({ payment_url: null, payment: { can_pay_online: true } })
    expect(await outcome(payAgain())).toBe('502 EXTERNAL_SERVICE_ERROR')

    world.stripe.fault = undefined
    stripeConfig().TIMEOUT_MS = 10_000
    const [first, second] = await Promise.all([ok(payAgain()), ok(payAgain())])
    expect(first).toEqual(second)
    expect(world.stripe.all(account.id, 'checkout.session')).toEqual([sessionAt(first.payment_url)])
  },
)

test('an event that cannot be handled is refused, and handled when Stripe sends it again', async () => {
  const { session, reload } = await ordered()
  const event = world.stripe.pay(session)
  world.stripe.fault = () => 500
  expect(await send(event)).toBe(502)
  world.stripe.fault = undefined
  expect([await send(event), (await reload()).payment_status]).toEqual([200, 'paid'])
})

test('an amount below Stripe’s minimum is named as the cause', async () => {
  expect(await outcome((await ordered({ price: 0.1 })).payAgain())).toBe('400 PAYMENT_TOO_SMALL')
})

test('the schedule also finds the payment of an order that was shipped first', async () => {
  const { owner, order, session, reload } = await ordered()
  await ok(owner.post(`/orders/${order.id}/ship`))
  world.stripe.pay(session)
  await watch()
  expect((await reload()).payment_status).toBe('paid')
})

test('a shopper whose first debit failed unseen still gets the confirmation', async () => {
  const { session, payAgain, mails } = await ordered()
  world.stripe.debit(session)
  await send(world.stripe.settle(session, false))
  await send(world.stripe.pay(sessionAt((await ok(payAgain())).payment_url)))
  expect(await mails()).toEqual(['payment_failed', 'placed'])
})

test('a cart whose order was cancelled does not answer it again', async () => {
  const { owner, order, shopper, cart } = await ordered()
  await ok(owner.post(`/orders/${order.id}/cancel`))
  expect(await outcome(shopper.post('/checkout', cart))).toBe('400 CART_EMPTY')
})
