import { expect, test } from 'vitest'
import { ok } from '@/test/client'
import { buy, countQueries } from '@/test/factories'
import { stocked } from '@/test/stock'

test('the list filters, sorts and pages, in as many queries for many rows as for one', async () => {
  const { owner, addProduct, transfer } = await stocked(10)
  await ok(transfer(2, 'main', 'attic'))
  await addProduct({ title: 'bowl 100%', stock: 3 })
  await addProduct({ title: 'Vase', stock: undefined })
  const rows = async (query) =>
    (await ok(owner.get(`/inventory?${query}`))).inventory.map(
      ({ label, location }) => `${label} ${location}`,
    )

  expect(await rows('')).toEqual(['bowl 100% MAIN', 'Mug MAIN', 'Mug ATTIC', 'Vase MAIN'])
  expect(await rows('sort=-quantity&skip=1&limit=2')).toEqual(['bowl 100% MAIN', 'Mug ATTIC'])
  expect(await rows('location=attic')).toEqual(['Mug ATTIC'])
  expect(await rows('location=main&low_stock=true')).toEqual(['bowl 100% MAIN', 'Vase MAIN'])
  expect(await rows('search=%25')).toEqual(['bowl 100% MAIN'])
  expect(await ok(owner.get('/inventory?skip=9'))).toMatchObject({ inventory: [], total: 4 })
  expect(await ok(owner.get('/inventory/locations'))).toEqual({ locations: ['ATTIC', 'MAIN'] })
  expect(await countQueries(() => ok(owner.get('/inventory')))).toBe(
    await countQueries(() => ok(owner.get('/inventory?limit=1'))),
  )
})

test('the history names the order behind a movement, and none for a reservation by hand', async () => {
  const { guest, product, change, history } = await stocked(10)
  const { order_number } = await buy(guest(), [product, 3])
  await ok(change('reserve', 1))
  expect(await history('kind=reserve&search=mug')).toMatchObject([
    { order_number: null, reserved_before: 3, reserved_after: 4 },
    { order_number, user_name: null, reserved_before: 0, reserved_after: 3 },
  ])
})
