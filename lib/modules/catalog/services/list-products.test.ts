import { expect, test } from 'vitest'
import { openStore } from '@/test/factories'
import { productsOnSale } from './list-products'

test('products by id come in the order given, without drafts or another store’s', async () => {
  const [shop, other] = [await openStore(), await openStore()]
  const [a, b, draft] = [
    await shop.addProduct(),
    await shop.addProduct(),
    await shop.addProduct({ is_active: false }),
  ]
  const foreign = await other.addProduct()
  const found = await productsOnSale(shop.ctx, [b.id, draft.id, foreign.id, a.id, b.id])
  expect(found.map(({ id }) => id)).toEqual([b.id, a.id])
  expect(await productsOnSale(shop.ctx, [])).toEqual([])
})
