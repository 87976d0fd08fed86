import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { transaction } from '@/lib/kernel/context'
import { recordPayment } from '@/lib/modules/orders'
import { ok, outcome, problems } from '@/test/client'
import { buy, openStore } from '@/test/factories'
import { pdfPages } from '@/test/pdf-text'
import { sell, tradingStore } from '@/test/sales'
import { invoiceCounters } from '../schema'

const YEAR = new Date().toLocaleDateString('en', { year: 'numeric', timeZone: 'Europe/Luxembourg' })

test('after 41, twenty orders paid at once and one that rolls back take exactly 42 to 61', async () => {
  const shop = await openStore()
  const product = await shop.addProduct({ stock: 30 })
  await shop.ctx.db.insert(invoiceCounters).values({ series: `INV-${YEAR}`, lastSequence: 41 })
  const [doomed, ...orders] = await Promise.all(
    Array.from({ length: 21 }, () => buy(shop.guest(), [product, 1])),
  )
  const rollBack = transaction(shop.ctx, (ctx) =>
    recordPayment(ctx, doomed.id).then(() => Promise.reject('rolled back')),
  )
  await Promise.all([
    expect(rollBack).rejects.toBe('rolled back'),
    ...orders.map(({ id }) => ok(shop.owner.post(`/orders/${id}/payments`))),
  ])

  const { invoices } = await ok(shop.owner.get('/invoices'))
  expect(invoices.map(({ sequence }) => sequence).sort()).toEqual(
    Array.from({ length: 20 }, (_, at) => 42 + at),
  )
})

test('credit notes, each prefix and each store have a series of their own', async () => {
  const shop = await openStore()
  const [first, second] = [await sell(shop, [[{}, 2]]), await sell(shop, [[{}, 1]])]
  await ok(first.step('payments', { amount: 19 }))
  expect(await first.invoices()).toEqual([])
  await ok(first.step('payments'))
  await first.refund(1)
  expect(await problems(shop.owner.put('/invoices/settings', { invoice_prefix: 'cn' }))).toEqual({
    credit_note_prefix: 'same_prefix',
  })
  await ok(shop.owner.put('/invoices/settings', { invoice_prefix: 'web' }))
  await ok(second.step('payments'))
  expect([...(await first.invoices()), ...(await second.invoices())].map(({ number }) => number)).toEqual(
    ['INV', 'CN', 'WEB'].map((prefix) => `${prefix}-${YEAR}-0001`),
  )
})

test('an invoice stays as it was issued, whatever changes, and even its table’s owner cannot touch it', async () => {
  const shop = await tradingStore()
  const { step, invoices, products } = await sell(shop, [[{}, 1]])
  await ok(step('payments'))
  const [{ id }] = await invoices()
  const files = () =>
    Promise.all(['pdf', 'ubl'].map((format) => ok(shop.owner.get(`/invoices/${id}/${format}`))))
  const before = await files()
  await ok(shop.owner.put('/invoices/settings', { legal_name: 'Renamed' }))
  await ok(shop.owner.put(`/products/${products[0].id}`, { title: 'Renamed', price: 99 }))
  expect((await files()).map((file, at) => file.equals(before[at]))).toEqual([true, true])
  for (const statement of [
    sql`update invoices set tax = 0 where id = ${id}`,
    sql`delete from invoices where id = ${id}`,
  ])
    await expect(acrossStores().execute(statement)).rejects.toMatchObject({
      cause: { message: expect.stringContaining('never changes') },
    })
})

test('the PDF says what the law asks, in the shopper’s language and any European script', async () => {
  const shop = await tradingStore({}, 4.9)
  await ok(shop.owner.post('/vouchers', { code: 'TEN', type: 'percentage', value: 10 }))
  const names = {
    first_name: 'Łukasz Ştefănescu',
    last_name: 'Παπαδόπουλος',
    company: 'Їжак ЕООД ქართული Հայ',
  }
  const { step, invoices, guest, link } = await sell(shop, [[{ title: 'Ħobż Þórr', price: 38.23 }, 10]], {
    ...shop.to('LU', names),
    voucher_code: 'TEN',
  })
  await ok(step('payments'))
  const [{ id, number }] = await invoices()
  const [page] = await pdfPages(await ok(guest.get(`${link}/invoices/${id}/pdf`, { 'x-language': 'fr' })))

  const expected = [
    `Invoice ${number}`,
    'Weis SARL 2, rue Basse',
    'VAT no. LU12345678',
    ...Object.values(names),
    'Ħobż Þórr 10 €32.675 -€32.68 17% €294.07',
    'VAT 17% on €298.26 €50.71',
    'Total €348.97',
  ]
  expect(
    expected.filter((text) => !page.includes(text)),
    page,
  ).toEqual([])
  const other = await sell(shop, [[{}, 1]])
  expect(await outcome(guest.get(`${other.link}/invoices/${id}/pdf`))).toBe('404 INVOICE_NOT_FOUND')
})

test('a long invoice goes on over pages, each with its table’s head and its number', async () => {
  const shop = await tradingStore()
  const { step, invoices } = await sell(
    shop,
    Array.from({ length: 20 }, (_, at) => [{ title: `Item ${at} ${'long '.repeat(30)}` }, 1]),
  )
  await ok(step('payments'))
  const pages = await pdfPages(await ok(shop.owner.get(`/invoices/${(await invoices())[0].id}/pdf`)))
  expect(pages.length).toBeGreaterThan(1)
  expect(pages.join().match(/Item \d+ long/g)).toHaveLength(20)
  expect(pages[1]).toMatch(new RegExp(`Net unit price.* 2/${pages.length}`))
})

test('the VAT report nets credit notes off by country and rate, and 23:30 UTC on 31 December counts on 1 January', async () => {
  const shop = await tradingStore()
  await ok(shop.owner.put('/tax', { always_destination: true }))
  const home = await sell(shop, [
    [{ price: 117 }, 2],
    [{ price: 103, tax_class: 'super_reduced' }, 1],
  ])
  const [abroad, late] = [
    await sell(shop, [[{ price: 119 }, 1]], shop.to('DE')),
    await sell(shop, [[{ price: 11.7 }, 1]]),
  ]
  for (const { step } of [home, abroad]) await ok(step('payments'))
  await home.refund(1)
  await recordPayment({ ...shop.ctx, now: () => new Date('2098-12-31T23:30Z') }, late.order.id)
  const report = (query = '') => ok(shop.owner.get(`/invoices/vat-report?${query}`))

  expect(
    (await ok(shop.owner.get('/invoices/vat-report/export'))).toString().split('\r\n').slice(1, -1),
  ).toEqual(['DE,oss,19,EUR,100,19,119', 'LU,domestic,17,EUR,100,17,117', 'LU,domestic,3,EUR,100,3,103'])
  expect((await report()).totals).toEqual([{ currency: 'EUR', net: 300, tax: 39, gross: 339 }])
  expect([(await report('to=2098-12-31')).rows, (await report('from=2099-01-01')).totals]).toEqual([
    [],
    [{ currency: 'EUR', net: 10, tax: 1.7, gross: 11.7 }],
  ])
  expect((await late.invoices())[0].number).toBe('INV-2099-0001')
})
