import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { countQueries, openStore, PASSWORD } from '@/test/factories'

const listed = async (customer) => (await ok(customer.get('/favorites'))).favorites

test('a product is a favourite once, and only of the one who chose it', async () => {
  const shop = await openStore()
  const [mug, bowl, customer, other] = [
    await shop.addProduct(),
    await shop.addProduct(),
    await shop.customer(),
    await shop.customer(),
  ]
  await Promise.all([1, 2, 3].map(() => ok(customer.post('/favorites', { product_id: mug.id }))))
  const queries = await countQueries(() => listed(customer))
  await ok(customer.put(`/favorites/${bowl.id}`, { is_favorite: true }))
  expect((await listed(customer)).map(({ slug }) => slug)).toEqual([bowl.slug, mug.slug])
  expect(await countQueries(() => listed(customer))).toBe(queries)

  const hearts = [customer, other, shop.guest()].map(
    async (who) => (await ok(who.get(`/favorites/${mug.id}`))).is_favorite,
  )
  expect(await Promise.all(hearts)).toEqual([true, false, false])
  const remove = () => outcome(customer.delete(`/favorites/${mug.id}`))
  expect([await remove(), await remove()]).toEqual(['200', '404 FAVORITE_NOT_FOUND'])
})

test('only what this store sells can be added; what it stops selling stays, and what it deletes goes', async () => {
  const [shop, rival] = [await openStore(), await openStore()]
  const [customer, mug] = [await shop.customer(), await shop.addProduct()]
  for (const { id } of [await shop.addProduct({ is_active: false }), await rival.addProduct()])
    expect(await outcome(customer.post('/favorites', { product_id: id }))).toBe('404 PRODUCT_NOT_FOUND')
  await ok(customer.post('/favorites', { product_id: mug.id }))
  await ok(shop.owner.put(`/products/${mug.id}`, { is_active: false }))
  expect(await listed(customer)).toMatchObject([{ product_id: mug.id, slug: null }])
  await ok(shop.owner.delete(`/products/${mug.id}`))
  expect(await listed(customer)).toEqual([])
})

test('a guest’s press on the heart counts once they sign in', async () => {
  const shop = await openStore()
  const [mug, customer] = [await shop.addProduct(), await shop.customer('ada@example.com')]
  const pressed = await shop.guest().put(`/favorites/${mug.id}`, { is_favorite: true })
  expect(pressed.body).toMatchObject({ is_favorite: false, is_signed_in: false })
  const browser = { cookie: pressed.headers.getSetCookie()[0].split(';')[0], 'sec-fetch-site': 'same-origin' }
  await ok(
    shop.guest().post('/auth/login', { email_or_username: 'ada@example.com', password: PASSWORD }, browser),
  )
  expect(await listed(customer)).toMatchObject([{ product_id: mug.id }])
})
