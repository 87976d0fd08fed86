import { expect, test } from 'vitest'
import { ok } from '@/test/client'
import { buy, countQueries, openStore, uploadForm } from '@/test/factories'

test('the account lists the files of its paid orders, until they are refunded', async () => {
  const shop = await openStore()
  const [customer, other] = [await shop.customer(), await shop.customer()]
  const book = await shop.addProduct({ is_digital: true, stock: undefined })
  await ok(shop.owner.post(`/products/${book.id}/files`, uploadForm('chapters')))
  const list = (who = customer) => ok(who.get('/downloads'))
  const pay = (order) => ok(shop.owner.post(`/orders/${order.id}/payments`))
  const [first, second] = [await buy(customer, [book, 1]), await buy(customer, [book, 1])]
  expect((await list()).total).toBe(0)
  await pay(first)
  const queries = await countQueries(list)
  await pay(second)
  expect(await countQueries(list)).toBe(queries)
  expect((await list(other)).total).toBe(0)

  await ok(
    shop.owner.post(`/orders/${second.id}/refunds`, {
      items: [{ order_item_id: second.items[0].id, quantity: 1 }],
    }),
  )
  const { downloads, total } = await list()
  expect([total, downloads[0].order_id]).toEqual([1, first.id])
  expect(String(await ok(customer.get(downloads[0].files[0].url.replace('/api/v1/storefront', ''))))).toBe(
    'chapters',
  )
})
