import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { ok } from '@/test/client'
import { buy, newPlatform, openStore } from '@/test/factories'

test('neither a figure nor a search result leads to a page that the platform hides', async () => {
  const platform = await newPlatform()
  const shop = await openStore({ platform_id: platform.id })
  await buy(shop.guest(), [await shop.addProduct({ title: 'Cord lamp' }), 1])
  async function seen() {
    const { metrics } = await ok(shop.owner.get('/dashboard/stats'))
    const { results } = await ok(shop.owner.get('/search?q=ord'))
    const leadsTo = (items, page) => items.some(({ path }) => path?.startsWith(page))
    return [
      metrics.length,
      leadsTo(metrics, '/orders'),
      leadsTo(results, '/orders'),
      leadsTo(results, '/products'),
    ]
  }
  const [figures, ...links] = await seen()
  expect(links).toEqual([true, true, true])

  await acrossStores().execute(
    sql`update platforms set menus = '{"store": {"order": [], "hidden": ["orders.orders"]}}' where id = ${platform.id}`,
  )
  expect(await seen()).toEqual([figures, false, false, true])
})
