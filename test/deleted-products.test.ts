import { expect, test } from 'vitest'
import { deleteProduct } from '@/lib/modules/catalog/services/delete-product'
import { updateProduct } from '@/lib/modules/catalog/services/save-product'
import { placeOrder } from '@/lib/modules/checkout/services/place-order'
import { ok, outcome } from '@/test/client'
import { fillCart, openStore } from '@/test/factories'
import { overtake } from '@/test/races'

async function withCart(values = {}) {
  const shop = await openStore()
  const [product, guest] = [await shop.addProduct({ title: 'Mug', ...values }), shop.guest()]
  return { ...shop, product, guest, cart: await fillCart(guest, [product, 1]) }
}

test('a product deleted just before its checkout is not sold', async () => {
  const { ctx, product, guest, cart } = await withCart()
  const reply = overtake(
    ctx,
    (ctx) => deleteProduct(ctx, product.id),
    () => guest.post('/checkout', cart),
  )
  expect(await outcome(reply)).toBe('400 PRODUCT_NOT_AVAILABLE')
})

test('nor is a variant that was replaced just before', async () => {
  const { ctx, product, guest, cart } = await withCart()
  const variants = [{ sku: 'NEW', price: 10, stock: 5 }]
  const reply = overtake(
    ctx,
    (ctx) => updateProduct(ctx, product.id, { variants }),
    () => guest.post('/checkout', cart),
  )
  expect(await outcome(reply)).toBe('400 PRODUCT_NOT_AVAILABLE')
})

test('a product ordered just before its deletion stays', async () => {
  const { ctx, product, owner, cart } = await withCart()
  const reply = overtake(
    ctx,
    (ctx) => placeOrder(ctx, cart),
    () => owner.delete(`/products/${product.id}`),
  )
  expect(await outcome(reply)).toBe('400 STOCK_RESERVED')
})

test.each(['MAIN', 'ATTIC'])(
  'counting a product at %s while it is deleted finds no product',
  async (location) => {
    const { ctx, product, owner } = await withCart()
    const count = () => owner.post('/inventory/set', { product_id: product.id, location, quantity: 3 })
    expect(await outcome(overtake(ctx, (ctx) => deleteProduct(ctx, product.id), count))).toBe(
      '404 PRODUCT_NOT_FOUND',
    )
  },
)

test('a deleted product stays in carts by name, and stops their checkout until it is removed', async () => {
  const { product, owner, guest, cart, addProduct } = await withCart()
  const path = `/cart/${cart.session_id}`
  await ok(guest.post(`${path}/items`, { product_id: (await addProduct({ price: 7 })).id }))
  await ok(owner.delete(`/products/${product.id}`))

  expect((await ok(guest.get(path))).items[0]).toMatchObject({
    product_name: 'Mug',
    slug: null,
    available_quantity: 0,
  })
  expect((await guest.post('/checkout', cart)).body).toMatchObject({
    error_code: 'PRODUCT_NOT_AVAILABLE',
    details: { product_name: 'Mug' },
  })
  await ok(guest.delete(`${path}/items/${product.id}`))
  expect((await ok(guest.post('/checkout', cart))).total).toBe(7)
})
