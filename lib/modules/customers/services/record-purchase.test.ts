import { expect, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { ok, outcome } from '@/test/client'
import { buy, openStore, PASSWORD } from '@/test/factories'
import { recordPurchase } from './record-purchase'

const figures = async (shop) => (await ok(shop.owner.get('/customers'))).customers[0]

test('a customer’s figures follow their orders, through the job queue', async () => {
  const shop = await openStore()
  const [customer, product] = [await shop.customer(), await shop.addProduct({ price: 12.5 })]
  const [paid, cancelled] = [
    await buy(customer, [product, 2]),
    await buy(customer, [product, 1]),
    await buy(customer, [product, 3]),
  ]
  await ok(shop.owner.post(`/orders/${paid.id}/payments`))
  await ok(shop.owner.post(`/orders/${cancelled.id}/cancel`))

  await drainJobs(modules)

  expect(await figures(shop)).toMatchObject({ order_count: 2, total_spent: 25 })
})

test('events that repeat or arrive out of order give the same figures', async () => {
  const shop = await openStore()
  await shop.customer()
  const order = {
    orderId: 1,
    customerId: (await figures(shop)).id,
    total: 999,
    placedAt: new Date().toISOString(),
  }
  for (const marks of [{ isPaid: true }, {}, { isPaid: true }, {}])
    await recordPurchase(shop.ctx, order, marks)
  expect(await figures(shop)).toMatchObject({ order_count: 1, total_spent: 9.99 })
})

test('an email registers once in a store, whatever its case', async () => {
  const shop = await openStore()
  await shop.customer('ada@example.com')
  const again = { email: 'ADA@example.com', password: PASSWORD, first_name: 'A', last_name: 'B' }
  expect(await outcome(shop.guest().post('/auth/register', again))).toBe('400 EMAIL_ALREADY_REGISTERED')
})

test('a customer’s language is remembered, and copied to the cookie at sign-in', async () => {
  const shop = await openStore()
  await ok((await shop.customer('ada@example.com')).post('/language/set', { language: 'de' }))
  const { headers } = await shop
    .guest()
    .post('/auth/login', { email_or_username: 'ada@example.com', password: PASSWORD })
  expect(headers.getSetCookie()).toContainEqual(expect.stringMatching(/^lang=de;/))
})
