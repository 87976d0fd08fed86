import { expect, test } from 'vitest'
import { ok, outcome, problems } from '@/test/client'
import { ADDRESS, fillCart, openStore } from '@/test/factories'

async function shopWithoutPickup() {
  const shop = await openStore()
  await ok(shop.owner.delete(`/shipping/methods/${(await ok(shop.owner.get('/shipping'))).methods[0].id}`))
  const product = await shop.addProduct({ price: 20, weight_grams: 500, stock: 99 })
  const quote = async (country, quantity = 1, more = {}) =>
    shop.guest().post('/checkout/quote', {
      ...(await fillCart(shop.guest(), [product, quantity])),
      shipping_address: { ...ADDRESS, country },
      ...more,
    })
  return {
    ...shop,
    quote,
    offers: async (country, quantity?, more?) =>
      (await ok(quote(country, quantity, { lenient: true, ...more }))).shipping_methods.map(
        ({ name, price }) => `${name} ${price}`,
      ),
    async add(countries, method) {
      const zone = await ok(shop.owner.post('/shipping/zones', { name: 'Zone', countries }))
      return ok(shop.owner.post('/shipping/methods', { zone_id: zone.id, ...method }))
    },
  }
}

test('a zone serves its countries, and one with none the rest of the world', async () => {
  const { add, offers, quote, owner } = await shopWithoutPickup()
  const near = await add(['LU', 'Deutschland'], { name: 'Near', price: 5 })
  expect(await outcome(quote('JP'))).toBe('400 SHIPPING_METHOD_NOT_AVAILABLE')
  await add([], { name: 'Far', price: 25 })
  expect([await offers('DE'), await offers('PT')]).toEqual([['Near 5'], ['Far 25']])
  await ok(owner.put(`/shipping/methods/${near.id}`, { is_active: false }))
  expect(await offers('DE')).toEqual([])
  await ok(owner.delete(`/shipping/zones/${near.zone_id}`))
  expect(await offers('DE')).toEqual(['Far 25'])
})

test('a price by weight takes the first step that holds the parcel, and none above the last', async () => {
  const { add, offers } = await shopWithoutPickup()
  await add(['LU'], {
    name: 'Post',
    kind: 'weight',
    weight_rates: [
      { up_to_grams: 2000, price: 8 },
      { up_to_grams: 1000, price: 4 },
    ],
  })
  expect([await offers('LU', 2), await offers('LU', 3), await offers('LU', 5)]).toEqual([
    ['Post 4'],
    ['Post 8'],
    [],
  ])
})

test('shipping is free from a value of goods, counted after the voucher', async () => {
  const { add, offers, owner } = await shopWithoutPickup()
  await add(['LU'], { name: 'Post', price: 4.9, free_over: 40 })
  await ok(owner.post('/vouchers', { code: 'CENT', type: 'fixed', value: 0.01 }))
  expect([
    await offers('LU', 1),
    await offers('LU', 2),
    await offers('LU', 2, { voucher_code: 'CENT' }),
  ]).toEqual([['Post 4.9'], ['Post 0'], ['Post 4.9']])
})

test('a change keeps what it does not name, and a method that cannot work is refused', async () => {
  const [{ add, owner }, other] = [await shopWithoutPickup(), await shopWithoutPickup()]
  const { id } = await add(['LU'], {
    name: 'Poste',
    price: 5,
    free_over: 50,
    translations: { de: { name: 'Post', description: '2 Tage' } },
  })
  const change = (changes) => owner.put(`/shipping/methods/${id}`, changes)
  expect(await ok(change({ price: 0, translations: { de: { description: '' } } }))).toMatchObject({
    price: 0,
    free_over: 50,
    translations: { fr: { name: 'Poste' }, de: { name: 'Post', description: null } },
  })
  const step = { up_to_grams: 5, price: 1 }
  expect(await problems(change({ kind: 'weight' }))).toEqual({ weight_rates: 'too_few' })
  expect(await problems(change({ weight_rates: [step, step] }))).toEqual({
    'weight_rates.1.up_to_grams': 'repeated',
  })
  expect(await problems(owner.post('/shipping/methods', { price: 1 }))).toEqual({ name: 'missing' })
  expect(await outcome(change({ zone_id: (await other.add(['LU'], { name: 'x', price: 1 })).zone_id }))).toBe(
    '404 SHIPPING_ZONE_NOT_FOUND',
  )
})
