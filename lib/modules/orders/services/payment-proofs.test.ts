import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { openStore, picture, uploadForm } from '@/test/factories'
import { BANK, sell } from '@/test/sales'
import { watchJob } from './watch-payments'

const PDF = '%PDF-1.7 a statement'

async function byTransfer(settings = {}, changes = {}) {
  const shop = await openStore(settings)
  await ok(shop.owner.put('/payment-methods', { bank_transfer: { ...BANK, days_to_pay: 7 } }))
  await ok(shop.owner.post('/vouchers', { code: 'ONCE', type: 'fixed', value: 0.5, usage_limit: 1 }))
  const sale = await sell(shop, [[{}, 2]], {
    payment_method: 'bank_transfer',
    voucher_code: 'ONCE',
    ...changes,
  })
  return {
    ...shop,
    ...sale,
    upload: (bytes) => sale.guest.post(`${sale.link}/proofs`, uploadForm(bytes)),
    async statusAfter(days) {
      await watchJob.run(
        { ...shop.ctx, now: () => new Date(Date.now() + days * 86_400_000) },
        { orderId: sale.order.id },
      )
      return (await sale.reload()).status
    },
  }
}

test('the QR code holds the transfer for what is open, in euros alone', async () => {
  const { order, step, mails } = await byTransfer()
  const code = (amount) =>
    `BCD\n002\n1\nSCT\n\nWeis & Töchter\nLU280019400644750000\nEUR${amount}\n\n\n${order.order_number}`
  expect(order.payment.qr_code).toBe(code('19.50'))
  expect((await mails())[0].text).toContain('IBAN: LU28 0019 4006 4475 0000')
  expect((await ok(step('payments', { amount: 10 }))).payment.qr_code).toBe(code('9.50'))
  expect((await byTransfer({ currency: 'CHF' })).order.payment.qr_code).toBeNull()
})

test('an unpaid order expires, gives back its stock and its voucher, and the shopper is told', async () => {
  const { statusAfter, stock, owner, mails } = await byTransfer()
  expect([await statusAfter(6), await statusAfter(8), await statusAfter(9)]).toEqual([
    'pending',
    'cancelled',
    'cancelled',
  ])
  expect([await stock(), (await ok(owner.get('/vouchers'))).vouchers[0].used_count]).toEqual(['20/0', 0])
  expect((await mails()).map(({ template }) => template)).toEqual([
    'orders.mails.placed',
    'orders.mails.expired',
  ])
})

test('an order in cash, or partly paid, never expires', async () => {
  const [cash, begun] = [await byTransfer({}, { payment_method: 'cash' }), await byTransfer()]
  await ok(begun.step('payments', { amount: 1 }))
  expect([await cash.statusAfter(99), await begun.statusAfter(99)]).toEqual(['pending', 'pending'])
  expect(await outcome(cash.upload(PDF))).toBe('400 PROOF_NOT_ACCEPTED')
})

test('a proof holds the order until staff approve it, and they get the file as a download', async () => {
  const { upload, statusAfter, owner, order, step } = await byTransfer()
  const [proof] = (await ok(upload(PDF))).proofs
  expect([proof.file_name, await statusAfter(30)]).toEqual(['photo.pdf', 'pending'])

  const { body, headers } = await owner.get(`/orders/${order.id}/proofs/${proof.id}`)
  expect([body.toString(), headers.get('content-disposition'), headers.get('content-type')]).toEqual([
    PDF,
    'attachment; filename="photo.pdf"',
    'application/pdf',
  ])
  expect(await ok(step('payments'))).toMatchObject({
    payment_status: 'paid',
    proofs: [{ status: 'approved' }],
  })
  expect(await outcome(upload(PDF))).toBe('400 PROOF_NOT_ACCEPTED')
})

test('a rejected proof is explained, and the order can expire again', async () => {
  const { upload, step, statusAfter, mails } = await byTransfer()
  const [{ id }] = (await ok(upload(await picture().png().toBuffer()))).proofs
  await ok(step(`proofs/${id}/reject`, { reason: 'Another amount' }))
  expect((await mails()).at(-1).text).toContain('Another amount')
  expect([await statusAfter(6), await statusAfter(8)]).toEqual(['pending', 'cancelled'])
})

test('a proof is judged by its content, and an order takes five', async () => {
  const { upload } = await byTransfer()
  for (const bytes of ['', '<svg onload="alert(1)"/>', '<html>a page %PDF-'])
    expect(await outcome(upload(bytes))).toBe('415 UNSUPPORTED_PROOF')
  expect(await outcome(upload(PDF.padEnd(10 * 2 ** 20 + 1)))).toBe('413 PAYLOAD_TOO_LARGE')
  const answers = await Promise.all(Array.from({ length: 7 }, () => outcome(upload(PDF))))
  expect(answers.filter((answer) => answer === '201')).toHaveLength(5)
})

test('a transfer that comes after the order expired is recorded as going back, and the shopper is told', async () => {
  const { statusAfter, step, mails, invoices } = await byTransfer()
  expect(await outcome(step('late-payments', { amount: 19.5 }))).toBe('400 INVALID_ORDER_STATUS')
  await statusAfter(8)
  expect(await ok(step('late-payments', { amount: 19.5 }))).toMatchObject({
    status: 'cancelled',
    paid_total: 0,
    transfers: [{ amount: 19.5 }],
  })
  expect([(await mails()).at(-1).template, await invoices()]).toEqual(['orders.mails.surplus', []])
})
