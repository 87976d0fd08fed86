import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { ok } from '@/test/client'
import { openStore } from '@/test/factories'

/** Written only from tables that announce their changes, or, the settings, asked on every request. */
const EXEMPT = ['product_listings', 'product_postings', 'product_stock_turns', 'settings']

test('every table that a public page reads announces its changes', async () => {
  const shop = await openStore()
  const { slug } = await shop.addProduct({ title: 'Blue mug' })
  const words = new Set()
  const note = (query) => {
    for (const [, name] of query.matchAll(/\b(?:from|join) "?(\w+)/gi)) words.add(name)
  }
  subscribe('stoa.query', note)
  for (const path of [
    '/settings/public',
    '/categories',
    '/products?search=mug',
    '/products/facets',
    `/products/by-slug/${slug}`,
    '/content-pages/imprint',
  ])
    await ok(shop.guest().get(path))
  unsubscribe('stoa.query', note)

  const tables = await acrossStores().execute(sql`
    select relname as name, exists (select from pg_trigger where tgrelid = c.oid and tgname like 'announce%') as announces
    from pg_class c where relnamespace = 'public'::regnamespace and relkind = 'r'`)
  const read = tables.filter(({ name }) => words.has(name) && !EXEMPT.includes(name))
  expect(read.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['products', 'themes', 'content_pages']),
  )
  expect(read.filter(({ announces }) => !announces)).toEqual([])
})
