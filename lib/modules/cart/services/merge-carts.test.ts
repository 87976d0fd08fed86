import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { fillCart, openStore, PASSWORD } from '@/test/factories'

/** Keeps the cookies that it is given. */
function browserAt({ guest, store }) {
  const jar = new Map()
  async function send(method, path, body?) {
    const headers = {
      cookie: [...jar].map((pair) => pair.join('=')).join('; '),
      origin: `http://${store.code}.localhost`,
    }
    const reply = await guest().send(method, path, body, headers)
    for (const cookie of reply.headers.getSetCookie()) jar.set(...cookie.split(';')[0].split('='))
    return ok(reply)
  }
  return {
    add: (product, quantity = 1) => send('POST', '/cart/current/items', { product_id: product.id, quantity }),
    cart: () => send('GET', '/cart/current'),
    signIn: (email) => send('POST', '/auth/login', { email_or_username: email, password: PASSWORD }),
    signOut: () => send('POST', '/auth/logout', {}),
  }
}

test('1 in stock, 1 in the saved cart and 1 in the guest’s: sign-in works, and leaves 1 with a notice', async () => {
  const shop = await openStore()
  const [last, plenty, browser] = [
    await shop.addProduct({ title: 'Last', stock: 1 }),
    await shop.addProduct(),
    browserAt(shop),
  ]
  const elsewhere = await shop.customer('x@example.com')
  for (const { id } of [last, plenty]) await ok(elsewhere.post('/cart/current/items', { product_id: id }))
  await browser.add(last)
  await browser.add(plenty, 2)
  await browser.signIn('x@example.com')

  expect(await browser.cart()).toMatchObject({
    items: [{ quantity: 1 }, { quantity: 3 }],
    reduced_items: ['Last'],
  })
  await browser.add(plenty)
  expect((await browser.cart()).reduced_items).toEqual([])
})

test('X signs out with 2 items and Y signs in on that browser: Y has 0, and X still has 2', async () => {
  const shop = await openStore()
  const [x, , browser] = [
    await shop.customer('x@example.com'),
    await shop.customer('y@example.com'),
    browserAt(shop),
  ]
  for (const _ of [1, 2]) await browser.add(await shop.addProduct())
  await browser.signIn('x@example.com')
  await browser.signOut()
  expect((await browser.cart()).item_count).toBe(0)
  await browser.signIn('y@example.com')
  expect([(await browser.cart()).item_count, (await ok(x.get('/cart/current'))).item_count]).toEqual([0, 2])
})

test('a program merges its own cart once, however often it asks, and a changed price is still noticed', async () => {
  const shop = await openStore()
  const [product, customer] = [await shop.addProduct(), await shop.customer()]
  const cart = await fillCart(shop.guest(), [product, 2])
  await ok(shop.owner.put(`/products/${product.id}`, { price: 12 }))
  await Promise.all([1, 2, 3].map(() => ok(customer.post('/cart/current/merge', cart))))
  expect((await ok(customer.get('/cart/current'))).items).toMatchObject([{ quantity: 2, price: 10 }])
  expect(await outcome(customer.post('/orders', { ...cart, session_id: 'current' }))).toBe(
    '409 PRICE_CHANGED',
  )
})
