import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { buy } from '@/test/factories'
import { stocked } from '@/test/stock'
import { stockLevels, stockMovements } from '../schema'

test('each change by hand moves the level and is recorded', async () => {
  const { change, levels, ctx, user } = await stocked(0)
  for (const [step, quantity] of [
    ['set', 10],
    ['adjust', -2],
    ['reserve', 5],
    ['release', 1],
    ['fulfill', 6],
  ])
    await ok(change(step, quantity))

  expect(await levels()).toEqual(['MAIN 2/0'])
  const movements = await ctx.db.select().from(stockMovements).orderBy(stockMovements.id)
  expect(movements.map((m) => `${m.kind} ${m.quantityAfter}/${m.reservedAfter}`)).toEqual([
    'set 10/0',
    'adjust 8/0',
    'reserve 8/5',
    'release 8/4',
    'fulfill 2/0',
  ])
  expect(movements[0].userId).toBe(user.id)
})

test('nothing done by hand can touch what an order has reserved', async () => {
  const { change, levels, guest, product, owner, stockOf } = await stocked(5)
  await buy(guest(), [product, 4])

  expect(await outcome(change('set', 3))).toBe('400 STOCK_RESERVED')
  expect(await outcome(change('release', 1))).toBe('400 INSUFFICIENT_RESERVATION')
  for (const [step, quantity] of [
    ['adjust', -2],
    ['reserve', 2],
    ['fulfill', 2],
  ])
    expect(await outcome(change(step, quantity))).toBe('400 INSUFFICIENT_STOCK')
  expect(await outcome(owner.delete(`/inventory/${(await stockOf(product)).locations[0].id}`))).toBe(
    '400 STOCK_RESERVED',
  )
  expect(await levels()).toEqual(['MAIN 5/4'])
})

test('an order draws on several locations, and ships from them', async () => {
  const { change, levels, guest, product, owner } = await stocked(2)
  await ok(change('set', 5, ' cellar '))
  const order = await buy(guest(), [product, 4])
  expect(await levels()).toEqual(['MAIN 2/2', 'CELLAR 5/2'])

  await ok(owner.post(`/orders/${order.id}/ship`))
  expect(await levels()).toEqual(['MAIN 0/0', 'CELLAR 3/0'])
})

test('the database itself refuses to reserve more than there is', async () => {
  const { ctx } = await stocked(1)
  await expect(ctx.db.update(stockLevels).set({ reserved: 2 })).rejects.toMatchObject({
    cause: { constraint_name: 'stock_levels_never_oversold' },
  })
})

test('the list finds what is low, including what never had stock', async () => {
  const shop = await stocked(50)
  await shop.addProduct({ title: 'Forgotten', stock: undefined })
  expect((await ok(shop.owner.get('/inventory?low_stock=true'))).inventory).toMatchObject([
    { label: 'Forgotten', quantity: 0, id: null },
  ])
})
