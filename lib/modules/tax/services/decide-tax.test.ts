import { expect, test } from 'vitest'
import { EU_COUNTRIES } from '@/lib/i18n/countries'
import { ok, outcome, problems } from '@/test/client'
import { moveClock } from '@/test/clock'
import { ADDRESS, fillCart, superAdmin } from '@/test/factories'
import { sell, tradingStore } from '@/test/sales'
import { KNOWN_NUMBER, withVies } from '@/test/vies-stand-in'
import { config } from '../config'

const vies = withVies()

/** Quotes one product at 117.00, delivered for 5.85. */
async function quoting(product = {}, settings = {}) {
  const shop = await tradingStore(settings, 5.85)
  const cart = await fillCart(shop.guest(), [await shop.addProduct({ price: 117, ...product }), 1])
  const quote = (changes) => ok(shop.guest().post('/checkout/quote', { ...cart, ...changes }))
  const summary = async (changes) => {
    const { tax_treatment, tax_country, taxes, total, vat_problem } = await quote(changes)
    return [tax_treatment, tax_country, `${taxes[0].rate}%`, total, vat_problem]
      .filter((part) => part !== null)
      .join(' ')
  }
  return { ...shop, cart, quote, summary }
}

test('consumers abroad pay the seller’s rate, or with OSS their own, at the same price', async () => {
  const { summary, to, owner, quote } = await quoting()
  expect([await summary(to('LU')), await summary(to('DE'))]).toEqual([
    'domestic LU 17% 122.85',
    'distance LU 17% 122.85',
  ])
  await ok(owner.put('/tax', { always_destination: true }))
  expect([await summary(to('DE')), await summary(to('MC'))]).toEqual([
    'oss DE 19% 122.85',
    'oss FR 20% 122.85',
  ])
  for (const country of EU_COUNTRIES)
    expect((await quote(to(country))).taxes[0].rate, country).toBeGreaterThanOrEqual(17)
})

test('the sale that passes 10,000 euros net is the first at the destination’s rate, through the next year', async () => {
  const shop = await quoting()
  const { summary, to } = shop
  async function paid(price, country) {
    const sale = await sell(shop, [[{ price }, 1]], to(country))
    await ok(sale.step('payments'))
    return sale
  }
  await paid(11_571.3, 'FR')
  await paid(5000, 'LU')
  await sell(shop, [[{ price: 50_000 }, 1]], to('FR'))
  expect(await summary(to('DE')), '9,895 and 105 make just 10,000').toMatch(/^distance/)

  const small = await paid(0.1, 'FR')
  expect(await summary(to('DE'))).toMatch(/^oss DE/)
  await ok(small.step('cancel'))
  expect(await summary(to('DE'))).toMatch(/^distance/)

  await paid(200, 'FR')
  const year = new Date().getUTCFullYear()
  for (const [later, treatment] of [
    [1, /^oss/],
    [2, /^distance/],
  ]) {
    moveClock((Date.UTC(year + later, 5) - Date.now()) / 60_000)
    expect(await summary(to('DE'))).toMatch(treatment)
  }
})

test('an export has no VAT and costs the net price, but a pickup is a sale at home', async () => {
  const { summary, to } = await quoting()
  expect(await summary(to('CH'))).toBe('export CH 0% 105')
  expect(await summary({ shipping_address: { ...ADDRESS, country: 'CH' } })).toBe('domestic LU 17% 117')
  const net = await quoting()
  expect((await ok(net.owner.put('/tax', { prices_include_tax: false }))).prices_include_tax).toBe(false)
  expect([await net.summary(net.to('CH')), await net.summary(net.to('LU'))]).toEqual([
    'export CH 0% 122.85',
    'domestic LU 17% 143.73',
  ])
})

test('a download is taxed where its buyer is billed', async () => {
  const { summary } = await quoting({ is_digital: true, stock: undefined })
  expect(await summary({ billing_address: { ...ADDRESS, country: 'US' } })).toBe('export US 0% 100')
})

test('a small business charges its prices with no VAT', async () => {
  const { summary, to, owner } = await quoting()
  await ok(owner.put('/tax', { is_small_business: true }))
  expect([await summary(to('LU')), await summary(to('CH'))]).toEqual(
    Array(2).fill('small_business LU 0% 122.85'),
  )
})

test('a business abroad that VIES confirms pays no VAT, and the order keeps the receipt', async () => {
  const { to, guest, cart, owner, summary } = await quoting()
  const business = to('DE', { vat_number: 'de 123.456.789' })
  expect(await summary(business)).toBe('reverse_charge DE 0% 105')
  const { id } = await ok(guest().post('/checkout', { ...cart, ...business, expected_total: 105 }))
  expect(await ok(owner.get(`/orders/${id}`))).toMatchObject({
    vat_number: KNOWN_NUMBER,
    vat_consultation: 'WAPIAAAA1',
    tax_total: 0,
  })
  expect(vies.asked).toEqual([
    {
      countryCode: 'DE',
      vatNumber: '123456789',
      requesterMemberStateCode: 'LU',
      requesterNumber: '12345678',
    },
  ])
})

test('a number that is unknown, domestic, or of goods that stay at home lifts no VAT, and says why', async () => {
  const { summary, to } = await quoting()
  expect(await summary(to('DE', { vat_number: 'DE999999999' }))).toBe('distance LU 17% 122.85 invalid')
  expect(await summary(to('DE', { vat_number: '123/456' }))).toBe('distance LU 17% 122.85 invalid')
  expect(await summary(to('DE', { vat_number: 'LU87654321' }))).toBe('distance LU 17% 122.85 not_applicable')
  expect(await summary(to('LU', { vat_number: KNOWN_NUMBER }))).toBe('domestic LU 17% 122.85 not_applicable')
})

test.each(['MS_UNAVAILABLE', 'stall'])(
  'when VIES is down (%s), VAT is charged and the reason given, until it is back',
  async (outage) => {
    const { summary, to } = await quoting()
    const business = to('DE', { vat_number: KNOWN_NUMBER })
    vies.outage = outage
    config().VIES_TIMEOUT_MS = outage === 'stall' ? 200 : 6000
    expect(await summary(business)).toBe('distance LU 17% 122.85 unavailable')
    vies.outage = undefined
    config().VIES_TIMEOUT_MS = 6000
    moveClock(6)
    expect(await summary(business)).toBe('reverse_charge DE 0% 105')
  },
)

test('shipping takes the goods’ rate', async () => {
  const { quote, to } = await quoting({ tax_class: 'super_reduced' })
  expect((await quote(to('LU'))).taxes).toMatchObject([{ rate: 3, gross: 122.85 }])
})

test('a store’s own rate holds from its day on, for that store alone', async () => {
  const [{ owner, summary, to }, other] = [await quoting(), await quoting()]
  const tomorrow = new Date(Date.now() + 2 * 86_400_000).toISOString().slice(0, 10)
  const rate = { country: 'Luxembourg', tax_class: 'standard', valid_from: tomorrow, rate: 18.5 }
  expect(await problems(owner.post('/tax/rates', { ...rate, rate: 18.555 }))).toEqual({
    rate: 'too_many_decimals',
  })
  expect(await ok(owner.post('/tax/rates', rate))).toMatchObject({ state: 'future', is_own: true })
  const [law] = (await ok(owner.get('/tax/rates?state=current&search=SE'))).tax_rates.slice(-1)
  expect(await outcome(owner.delete(`/tax/rates/${law.id}`))).toBe('404 TAX_RATE_NOT_FOUND')

  expect(await summary(to('LU'))).toContain('17%')
  moveClock(3 * 24 * 60)
  expect([await summary(to('LU')), await other.summary(other.to('LU'))]).toEqual([
    'domestic LU 18.5% 122.85',
    'domestic LU 17% 122.85',
  ])
})

test('a super admin’s rate holds for every store, until it is deleted', async () => {
  const [{ summary, to }, admin] = [await quoting({}, { country: 'IS' }), await superAdmin()]
  const { id } = await ok(
    admin.post('/tax/rates', { country: 'IS', tax_class: 'standard', valid_from: '2015-01-01', rate: 24 }),
  )
  expect(await summary(to('IS'))).toContain('24%')
  await ok(admin.delete(`/tax/rates/${id}`))
  expect(await summary(to('IS'))).toContain(' 0%')
})

test('the threshold is 10,000 euros in another currency too', async () => {
  const { summary, to } = await quoting({ price: 15_000 }, { country: 'HU', currency: 'HUF' })
  expect(await summary(to('DE'))).toMatch(/^distance HU 27%/)
})

test('VAT comes out once for each line: 1,000 × 0.10 cost 85.47 abroad', async () => {
  const shop = await tradingStore()
  const { order } = await sell(shop, [[{ price: 0.1, stock: 1000 }, 1000]], shop.to('CH'))
  expect(order).toMatchObject({ total: 85.47, items: [{ line_total: 85.47 }] })
})
