import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { ADDRESS, fillCart, openStore } from '@/test/factories'

test('checkout keeps an address once, and the last used comes first', async () => {
  const shop = await openStore()
  const [product, customer] = [await shop.addProduct(), await shop.customer()]
  const order = async (shipping_address, save_address = true) =>
    ok(
      customer.post('/orders', {
        ...(await fillCart(customer, [product, 1])),
        shipping_address,
        save_address,
      }),
    )
  await order(ADDRESS)
  await order({ ...ADDRESS, city: 'Wiltz' })
  await order({ ...ADDRESS, city: 'Remich' }, false)
  await order({ ...ADDRESS, company: '' })
  expect((await ok(customer.get('/addresses'))).addresses.map(({ city }) => city)).toEqual([
    'Luxembourg',
    'Wiltz',
  ])
})

test('an address is changed field by field, and deleted', async () => {
  const customer = await (await openStore()).customer()
  const { id } = await ok(customer.post('/addresses', { ...ADDRESS, company: 'Weis' }))
  expect(await ok(customer.put(`/addresses/${id}`, { city: 'Wiltz', company: null }))).toEqual({
    ...ADDRESS,
    id,
    city: 'Wiltz',
    is_default: false,
  })
  expect([
    await outcome(customer.delete(`/addresses/${id}`)),
    await outcome(customer.delete(`/addresses/${id}`)),
  ]).toEqual(['200', '404 ADDRESS_NOT_FOUND'])
})

test('one address is the default, and comes first whatever was used last', async () => {
  const customer = await (await openStore()).customer()
  const add = (city, is_default?) => ok(customer.post('/addresses', { ...ADDRESS, city, is_default }))
  const book = async () =>
    (await ok(customer.get('/addresses'))).addresses.map(({ city, is_default }) => `${city} ${is_default}`)
  const [, second] = [await add('Wiltz', true), await add('Remich')]
  expect(await book()).toEqual(['Wiltz true', 'Remich false'])
  await ok(customer.put(`/addresses/${second.id}`, { is_default: true }))
  expect(await book()).toEqual(['Remich true', 'Wiltz false'])
  await Promise.all(['A', 'B', 'C'].map((city) => add(city, true)))
  expect((await book()).filter((entry) => entry.endsWith('true'))).toHaveLength(1)
})
