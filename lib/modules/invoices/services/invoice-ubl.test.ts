import { expect, test } from 'vitest'
import { shipOrder } from '@/lib/modules/orders'
import { ok } from '@/test/client'
import { sell, tradingStore } from '@/test/sales'
import { KNOWN_NUMBER, withVies } from '@/test/vies-stand-in'

// BR-… are the rules of EN 16931, whose official validation these documents passed.

withVies()

const DIGITAL = { is_digital: true, stock: undefined }

/** The invoice and the credit notes of a sale, and ways to read the texts at a path of elements. */
async function documentsOf(shop, lines, changes = {}, refund?) {
  const { step, invoices, units } = await sell(shop, lines, changes)
  await ok(step('payments'))
  if (refund) await ok(step('refunds', refund(units)))
  const texts = await Promise.all(
    (await invoices()).map(async ({ id }) => (await ok(shop.owner.get(`/invoices/${id}/ubl`))).toString()),
  )
  return texts.map((xml) => {
    const inside = (text, name) =>
      [...text.matchAll(new RegExp(`<c[ab]c:${name}(?: [^>]*)?>(.*?)</c[ab]c:${name}>`, 'gs'))].map(
        (match) => match[1],
      )
    return Object.assign(
      (path) => path.split('/').reduce((found, name) => found.flatMap((text) => inside(text, name)), [xml]),
      { xml },
    )
  })
}

test('19.99 including 17% is 17.09 net and 2.90 VAT on the e-invoice too', async () => {
  const [at] = await documentsOf(await tradingStore(), [[{ price: 19.99 }, 1]])
  expect(
    ['TaxExclusiveAmount', 'TaxSubtotal/TaxAmount', 'TaxInclusiveAmount', 'PayableAmount'].flatMap(at),
  ).toEqual(['17.09', '2.90', '19.99', '0.00'])
  expect(['CustomizationID', 'InvoiceTypeCode', 'TaxCategory/Percent'].flatMap(at)).toEqual([
    'urn:cen.eu:en16931:2017',
    '380',
    '17',
  ])
})

test('three lines of 10.00 add up to their rate’s base (BR-CO-10, BR-S-08)', async () => {
  const [at] = await documentsOf(await tradingStore(), Array(3).fill([{}, 1]))
  expect([at('InvoiceLine/LineExtensionAmount'), at('TaxableAmount'), at('TaxSubtotal/TaxAmount')]).toEqual([
    ['8.55', '8.55', '8.54'],
    ['25.64'],
    ['4.36'],
  ])
})

test('10 × 38.23 including 20% is priced for the ten, and a discount has its reason (BR-42)', async () => {
  const shop = await tradingStore({ country: 'FR' })
  await ok(shop.owner.post('/vouchers', { code: 'X', type: 'fixed', value: 12 }))
  const [[plain], [cut]] = [
    await documentsOf(shop, [[{ price: 38.23 }, 10]]),
    await documentsOf(shop, [[{ price: 38.23 }, 10]], { voucher_code: 'X' }),
  ]
  expect(
    ['PriceAmount', 'BaseQuantity', 'TaxSubtotal/TaxAmount', 'TaxInclusiveAmount'].flatMap(plain),
  ).toEqual(['318.58', '10', '63.72', '382.30'])
  expect(
    [
      'PriceAmount',
      'AllowanceCharge/Amount',
      'AllowanceChargeReasonCode',
      'InvoiceLine/LineExtensionAmount',
    ].flatMap(cut),
  ).toEqual(['318.58', '10.00', '95', '308.58'])
})

test.each([
  [
    'goods for a business abroad (BR-IC)',
    {},
    ['DE', { vat_number: KNOWN_NUMBER }],
    ['K', 'VATEX-EU-IC', '0', 'LU12345678', KNOWN_NUMBER, 'DE'],
  ],
  [
    'a download for one (BR-AE)',
    DIGITAL,
    ['DE', { vat_number: KNOWN_NUMBER }],
    ['AE', 'VATEX-EU-AE', '0', 'LU12345678', KNOWN_NUMBER],
  ],
  ['an export (BR-G)', {}, ['CH'], ['G', 'VATEX-EU-G', '0', 'LU12345678', 'CH']],
  ['a download outside the EU, with no rate and no number (BR-O)', DIGITAL, ['CH'], ['O', 'VATEX-EU-O']],
  [
    'a zero rate, with no reason (BR-Z), and no number that lacks a country (BR-CO-09)',
    { tax_class: 'zero' },
    ['LU', { vat_number: '123' }],
    ['Z', '0', 'LU12345678', 'LU'],
  ],
])('%s', async (_, product, place, expected) => {
  const shop = await tradingStore()
  for (const at of await documentsOf(shop, [[product, 2]], shop.to(...place), (units) => ({
    items: units(1),
  }))) {
    const rest = [
      'TaxExemptionReasonCode',
      'TaxCategory/Percent',
      'PartyTaxScheme/CompanyID',
      'Delivery/IdentificationCode',
    ].flatMap(at)
    expect([at('TaxCategory/ID')[0], ...rest]).toEqual(expected)
    expect(at('InvoicePeriod/EndDate'), 'BR-IC-11').toHaveLength(Number(expected[0] === 'K'))
  }
})

test('a small business gives its reason in words (BR-E-10)', async () => {
  const shop = await tradingStore()
  await ok(shop.owner.put('/tax', { is_small_business: true }))
  const [at] = await documentsOf(shop, [[{}, 1]])
  expect([at('TaxCategory/ID')[0], ...at('TaxExemptionReason')]).toEqual([
    'E',
    'No VAT is charged: exemption for small businesses.',
  ])
})

test('a credit note names its invoice, has positive amounts, and keeps users’ text as text', async () => {
  const shop = await tradingStore({}, 4.9)
  const lines = [
    [{ title: 'Tom & <b>"Jerry"</b>\u0007' }, 1],
    [{ tax_class: 'reduced' }, 1],
  ]
  const [invoice, note] = await documentsOf(shop, lines, shop.to('LU'), () => ({
    amount: 5,
    reason: '#ABC# late',
  }))
  expect(
    ['CreditNoteTypeCode', 'InvoiceDocumentReference/ID', 'TaxInclusiveAmount', 'Note'].flatMap(note),
  ).toEqual(['381', invoice('ID')[0], '5.00', 'ABC late'])
  expect(note('Item/Name')[0]).toBe('Tom &#38; &#60;b&#62;&#34;Jerry&#34;&#60;/b&#62; ')
  expect(note('CreditedQuantity')).toEqual(['1', '1', '1'])
})

test('goods that left before they were paid for give that day, and a number that VIES refused is left out', async () => {
  const shop = await tradingStore()
  const { order, step, invoices } = await sell(shop, [[{}, 1]], shop.to('DE', { vat_number: 'DE999999999' }))
  await shipOrder({ ...shop.ctx, now: () => new Date('2025-03-31T22:30Z') }, order.id)
  await ok(step('payments'))
  const xml = (await ok(shop.owner.get(`/invoices/${(await invoices())[0].id}/ubl`))).toString()
  expect(xml).toContain('<cbc:ActualDeliveryDate>2025-04-01<')
  expect(xml).not.toContain('DE999999999')
})
