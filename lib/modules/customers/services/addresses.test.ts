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
  })
  expect([
    await outcome(customer.delete(`/addresses/${id}`)),
    await outcome(customer.delete(`/addresses/${id}`)),
  ]).toEqual(['200', '404 ADDRESS_NOT_FOUND'])
})
