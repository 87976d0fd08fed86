import { expect, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { watchJob } from '@/lib/modules/orders/services/watch-payments'
import { ok, outcome } from '@/test/client'
import { withStripe } from '@/test/stripe/with-stripe'

const world = withStripe()
const { send } = world

async function paid() {
  const sale = await world.ordered()
  await send(world.stripe.pay(sale.session))
  return { ...sale, step: (name, body?) => sale.owner.post(`/orders/${sale.order.id}/${name}`, body) }
}

const isRefund = ({ method, path }) => `${method} ${path}` === 'POST /v1/refunds'

test('a refund goes back to its payment once, though the job and Stripe’s own event follow', async () => {
  const { step, order, refunds, papers, session, owner } = await paid()
  await ok(owner.delete('/payment-methods/stripe'))
  expect(
    await ok(step('refunds', { items: [{ order_item_id: order.items[0].id, quantity: 1 }] })),
  ).toMatchObject({ amount: 9, status: 'succeeded' })
  await send(world.stripe.event('refund.created', refunds()[0]))
  await drainJobs(modules)
  expect(refunds()).toMatchObject([{ amount: 900, payment_intent: session.payment_intent }])
  expect(await papers()).toEqual(['invoice 18', 'credit_note 9'])
})

test('a refund whose answer is lost is found again, and not made twice', async () => {
  const { step, refunds, reload } = await paid()
  world.stripe.fault = (call) => (isRefund(call) ? 'lose' : undefined)
  expect((await ok(step('refunds', { amount: 5 }))).status).toBe('pending')
  await drainJobs(modules)
  expect([refunds().length, (await reload()).refunds[0].status]).toEqual([1, 'succeeded'])
})

test('cancelling a paid order refunds it all', async () => {
  const { step, refunds, mails } = await paid()
  expect(await ok(step('cancel'))).toMatchObject({
    status: 'cancelled',
    payment_status: 'refunded',
    refunded_total: 18,
  })
  expect([refunds()[0].amount, await mails()]).toEqual([1800, ['placed', 'cancelled', 'refunded']])
})

test('a refund is allocated to the payments, and only the online share goes to Stripe', async () => {
  const { owner, order, payAgain, refunds, reload } = await world.ordered()
  await ok(owner.post(`/orders/${order.id}/payments`, { amount: 5 }))
  const session = world.sessionAt((await ok(payAgain())).payment_url)
  await send(world.stripe.pay(session))
  await ok(owner.post(`/orders/${order.id}/refunds`, { amount: 15 }))
  expect([session.amount_total, refunds().map(({ amount }) => amount)]).toEqual([1300, [1300]])
  expect((await reload()).transfers.map(({ amount }) => amount)).toEqual([13, 2])
})

test('a refund that fails days later waits for staff, who send it again or pay it by hand', async () => {
  const { step, refunds, reload, owner, papers } = await paid()
  world.stripe.refundStatus = 'pending'
  await ok(step('refunds', { amount: 18 }))
  const first = refunds()[0]
  const failure = world.stripe.change('refund.failed', first, { status: 'failed' })
  await send(failure)
  expect((await ok(owner.get('/orders?attention=refund_failed'))).orders).toMatchObject([
    { attention: ['refund_failed'] },
  ])

  const settle = async (body?) => step(`transfers/${(await reload()).transfers[0].id}/settle`, body)
  world.stripe.fault = (call) => (isRefund(call) ? 400 : undefined)
  expect((await ok(settle())).refunds[0].status).toBe('failed')
  expect((await ok(settle({ by_hand: true }))).refunds[0].status).toBe('succeeded')
  await send({ ...failure, id: 'evt_again' })
  expect(await outcome(settle())).toBe('409 ALREADY_HANDLED')
  expect(await papers()).toEqual(['invoice 18', 'credit_note 18'])
})

test('a refund made in Stripe’s dashboard gets one credit note, even if its event comes before the payment’s', async () => {
  const { session, papers, reload, refunds } = await world.ordered()
  const events = [world.stripe.pay(session), world.stripe.refundInDashboard(session, 400)]
  for (const event of [events[1], events[0], { ...events[1], id: 'evt_again' }])
    expect(await send(event)).toBe(200)
  await drainJobs(modules)
  expect(await reload()).toMatchObject({ payment_status: 'partially_refunded', refunded_total: 4 })
  expect([await papers(), refunds().length]).toEqual([['invoice 18', 'credit_note 4'], 1])
})

test('a dispute is shown with its present state, whichever of its events comes last', async () => {
  const { session, reload, owner } = await paid()
  const opened = world.stripe.dispute(session)
  await send(opened)
  expect((await reload()).disputes).toMatchObject([
    { amount: 18, status: 'needs_response', reason: 'product_not_received' },
  ])
  expect((await ok(owner.get('/orders?attention=any'))).total).toBe(1)

  await send(
    world.stripe.change('charge.dispute.closed', world.stripe.find(opened.data.object.id), { status: 'won' }),
  )
  await send({ ...opened, id: 'evt_late' })
  expect([(await reload()).disputes[0].status, (await ok(owner.get('/orders?attention=any'))).total]).toEqual(
    ['won', 0],
  )
})

test('a look-up that Stripe refuses fails no refund, and one that is given up and sent again goes through once', async () => {
  const { step, refunds, reload, ctx, order } = await paid()
  const watchIn = (hours) =>
    watchJob.run({ ...ctx, now: () => new Date(Date.now() + hours * 3_600_000) }, { orderId: order.id })
  world.stripe.fault = (call) => (isRefund(call) ? 'lose' : undefined)
  await ok(step('refunds', { amount: 5 }))
  world.stripe.fault = () => 403
  await watchIn(1)
  expect((await reload()).refunds[0].status).toBe('pending')
  await watchIn(37)
  const [transfer] = (await reload()).transfers
  expect(transfer.status).toBe('failed')

  world.stripe.fault = undefined
  expect((await ok(step(`transfers/${transfer.id}/settle`))).refunds[0].status).toBe('succeeded')
  expect(refunds()).toHaveLength(1)
})

test('a failed refund that the merchant repeats in Stripe’s dashboard is settled, and not credited again', async () => {
  const { step, refunds, reload, session, papers } = await paid()
  await ok(step('refunds', { amount: 9 }))
  await send(world.stripe.change('refund.failed', refunds()[0], { status: 'failed' }))
  await send(world.stripe.refundInDashboard(session, 400))
  expect((await reload()).transfers.map(({ amount, status }) => `${amount} ${status}`)).toEqual([
    '4 succeeded',
    '5 failed',
  ])
  await send(world.stripe.refundInDashboard(session, 600))
  expect((await reload()).refunds.map(({ status }) => status)).toEqual(['succeeded', 'succeeded'])
  expect(await papers()).toEqual(['invoice 18', 'credit_note 9', 'credit_note 1'])
})
