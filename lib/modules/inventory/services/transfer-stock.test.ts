import { expect, test } from 'vitest'
import { ok, outcome, problems } from '@/test/client'
import { buy, fillCart } from '@/test/factories'
import { overtake } from '@/test/races'
import { stocked } from '@/test/stock'
import { transferStock } from './transfer-stock'

test('a transfer opens the new location, and both ends show in the history', async () => {
  const { transfer, levels, history, user } = await stocked(10)
  expect(await ok(transfer(4, 'main', ' attic', 'Tidying'))).toMatchObject({
    from: { quantity: 6 },
    to: { quantity: 4 },
  })
  expect(await levels()).toEqual(['MAIN 6/0', 'ATTIC 4/0'])
  const cause = { reason: 'Tidying', user_id: user.id, order_number: null }
  expect(await history('kind=transfer')).toMatchObject([
    { ...cause, location: 'ATTIC', other_location: 'MAIN', quantity_before: 0, quantity_after: 4 },
    { ...cause, location: 'MAIN', other_location: 'ATTIC', quantity_before: 10, quantity_after: 6 },
  ])
})

test('reserved units stay where they are, and a refused transfer opens no location', async () => {
  const { transfer, levels, guest, product } = await stocked(10)
  await buy(guest(), [product, 7])
  expect(await outcome(transfer(4, 'main', 'attic'))).toBe('400 INSUFFICIENT_STOCK')
  expect(await problems(transfer(1, 'main', 'Main '))).toEqual({ to_location: 'same_location' })
  expect(await levels()).toEqual(['MAIN 10/7'])
})

test('an order that waits for a transfer finds the units at their new location', async () => {
  const { ctx, product, guest, levels } = await stocked(5)
  const cart = await fillCart(guest(), [product, 5])
  const move = { product_id: product.id, from_location: 'MAIN', to_location: 'ATTIC', quantity: 3 }
  await ok(
    overtake(
      ctx,
      (ctx) => transferStock(ctx, move),
      () => guest().post('/checkout', cart),
    ),
  )
  expect(await levels()).toEqual(['MAIN 2/2', 'ATTIC 3/3'])
})
