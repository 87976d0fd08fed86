import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { ok } from '@/test/client'
import { openStore } from '@/test/factories'
import { PAGES_PER_SITEMAP, robotsFile, sitemapFile, sitemapIndex } from './sitemaps'

const paths = (xml) => [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => new URL(url).pathname)

test('the sitemaps list a store’s own pages that are on sale, in each of its languages', async () => {
  const [shop, other] = [await openStore({ storefront_languages: ['fr', 'de'] }), await openStore()]
  await shop.addProduct({ title: 'Mug' })
  await shop.addProduct({ title: 'Draft', is_active: false })
  await other.addProduct({ title: 'Not ours' })
  await ok(shop.owner.post('/categories', { name: 'Table' }))

  expect(paths(await sitemapIndex(shop.ctx))).toEqual(
    expect.arrayContaining([
      '/sitemaps/home-1.xml',
      '/sitemaps/categories-1.xml',
      '/sitemaps/products-1.xml',
    ]),
  )
  expect(paths(await sitemapFile(shop.ctx, 'home-1.xml'))).toEqual(['/fr', '/de'])
  expect(paths(await sitemapFile(shop.ctx, 'categories-1.xml'))).toContain('/de/categories/table')
  const products = await sitemapFile(shop.ctx, 'products-1.xml')
  expect(paths(products)).toEqual(['/fr/products/mug', '/de/products/mug'])
  expect(products).toMatch(/<lastmod>\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ</)
  expect(robotsFile(shop.ctx)).toMatch(
    new RegExp(`^Sitemap: http://${shop.store.subdomain}\\.localhost:\\d+/sitemap.xml$`, 'm'),
  )
  for (const name of ['products-2.xml', 'products-0.xml', 'products-01.xml', 'orders-1.xml', 'products'])
    expect(await sitemapFile(shop.ctx, name), name).toBeUndefined()
})

test('a long list is split, with each product in exactly one file', async () => {
  const { ctx } = await openStore({ storefront_languages: ['fr'] })
  await ctx.db.execute(
    sql`insert into products (slug) select 'p-' || n from generate_series(0, ${PAGES_PER_SITEMAP}::int) n`,
  )

  const files = paths(await sitemapIndex(ctx)).filter((path) => path.includes('products'))
  expect(files).toEqual(['/sitemaps/products-1.xml', '/sitemaps/products-2.xml'])
  const [first, second] = [
    paths(await sitemapFile(ctx, 'products-1.xml')),
    paths(await sitemapFile(ctx, 'products-2.xml')),
  ]
  expect([first.length, second.length, new Set([...first, ...second]).size]).toEqual([5000, 1, 5001])
})
