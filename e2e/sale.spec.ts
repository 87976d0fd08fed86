import { apiOf, expect, test, unique } from './support/fixtures'
import { wholeSale } from './support/whole-sale'

test('a whole sale, from a new merchant to a shipped order', ({ server, person }) =>
  wholeSale(server.origin, person))

test('50 simultaneous buyers of 10 units make exactly 10 orders', async ({ server, openStore }) => {
  const { code, product, owner } = await openStore()
  const shop = apiOf(server.port, 'storefront', { 'x-store-code': code })
  const sessions = Array.from({ length: 50 }, () => unique('session'))
  await Promise.all(
    sessions.map((session) => shop.post(`/cart/${session}/items`, { product_id: product.id })),
  )

  const shipping_address = { street: '1, rue Haute', city: 'Luxembourg', postal_code: '1718', country: 'LU' }
  const attempts = await Promise.allSettled(
    sessions.map((session_id) =>
      shop.post('/checkout', {
        session_id,
        shipping_address,
        email: 'a@example.test',
        payment_method: 'cash',
      }),
    ),
  )

  expect(attempts.filter(({ reason }) => reason?.message.includes('INSUFFICIENT_STOCK'))).toHaveLength(40)
  expect((await owner.get('/orders')).total).toBe(10)
  expect(await owner.get(`/inventory/product/${product.id}`)).toMatchObject({
    total_reserved: 10,
    total_available: 0,
  })
})
