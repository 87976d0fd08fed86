import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { mailedToken } from '@/test/mail'
import { sell, tradingStore } from '@/test/sales'

test('the account lists its invoices and credit notes, a guest order’s once the address is confirmed', async () => {
  const shop = await tradingStore()
  const [own, others] = [await sell(shop, [[{}, 2]]), await sell(shop, [[{}, 1]])]
  for (const { step } of [own, others]) await ok(step('payments'))
  await own.refund(1)
  const customer = await shop.customer(own.order.email)
  expect((await ok(customer.get('/invoices'))).total).toBe(0)

  await ok(customer.post('/auth/verify-email', { token: await mailedToken(own.order.email) }))
  const { invoices } = await ok(customer.get('/invoices'))
  expect(invoices).toMatchObject(['credit_note', 'invoice'].map((type) => ({ type, order_id: own.order.id })))
  expect(await outcome(customer.get(invoices[0].pdf_url.replace('/api/v1/storefront', '')))).toBe('200')
})
