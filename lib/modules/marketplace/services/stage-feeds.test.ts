import { expect, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { client, ok, outcome } from '@/test/client'
import { buy, system } from '@/test/factories'
import { importingStore, serveFiles } from '@/test/imports'
import { withOwnDatabase } from '@/test/own-database'
import { syncDueFeeds } from './imports-across-stores'

withOwnDatabase()

const feed = (...items) =>
  [
    'id|title|description|price|quantity|product_type|availability|link|image_link',
    ...items.map((item) => `${item}|in stock||`),
  ].map((line) => line.replaceAll('|', '\t'))

const [CUP, JUG, PAN] = [
  '1|Cup|Tall|5.00 EUR|10|Kitchen > Cups',
  '2|Jug|Wide|9.00 EUR|3|Kitchen',
  '3|Pan|Flat|20.00 EUR|1|Kitchen',
]

async function syncedShop() {
  const files = { '/en': feed(CUP, JUG, PAN), '/de': feed('1|Tasse|Hoch|5,00 EUR|10|Küche > Tassen') }
  const [shop, { url }] = [await importingStore(), await serveFiles(files)]
  await ok(
    shop.owner.put('/marketplace', {
      letzshop_csv_url_en: `${url}/en`,
      letzshop_csv_url_de: `${url}/de`,
      sync_hours: null,
    }),
  )
  const sync = (wishes = {}) => shop.outcomeOf(shop.owner.post('/marketplace/sync', wishes))
  const onSale = async () =>
    (await shop.products()).filter((product) => product.is_active).map(({ title }) => title)
  return { ...shop, files, sync, onSale, first: await sync() }
}

test('feeds in several languages are merged by id into one translated product', async () => {
  const { first, product, owner, sync } = await syncedShop()
  expect(first).toMatchObject({ status: 'completed', source: 'feed', created: 3, updated: 0 })
  expect(await product('Cup')).toMatchObject({
    sku: '1',
    price: 5,
    total_inventory: 10,
    translations: { en: { description: 'Tall' }, de: { title: 'Tasse', description: 'Hoch' } },
  })
  expect(
    (await ok(owner.get('/categories/details'))).categories.map(({ translations }) => translations),
  ).toEqual([
    { en: 'Kitchen', de: 'Küche' },
    { en: 'Cups', de: 'Tassen' },
  ])
  expect(await sync()).toMatchObject({ created: 0, updated: 0, unchanged: 3, edits_kept: 0 })
})

test('what the merchant edited or deleted survives, while the other fields follow, until they ask for the feed’s', async () => {
  const { files, sync, product, owner, onSale } = await syncedShop()
  await ok(owner.put(`/products/${(await product('Cup')).id}`, { title: 'My cup', price: 6 }))
  await ok(owner.delete(`/products/${(await product('Pan')).id}`))
  files['/en'] = feed('1|Big cup|Taller|5.50 EUR|10|Kitchen > Cups', '2|Jug|Wide|9.50 EUR|3|Kitchen', PAN)
  for (const updated of [2, 0]) expect(await sync()).toMatchObject({ created: 0, updated, edits_kept: 1 })
  expect([await product('My cup'), await product('Jug')]).toMatchObject([
    { price: 6, description: 'Taller' },
    { price: 9.5 },
  ])

  await sync({ overwrite_edits: true })
  expect([await onSale(), (await product('Big cup')).price]).toEqual([['Big cup', 'Jug', 'Pan'], 5.5])
})

test('a sale is not undone by a feed that says nothing new about the stock', async () => {
  const { files, sync, product, guest, owner } = await syncedShop()
  const order = await buy(guest(), [await product('Cup'), 4])
  await ok(owner.post(`/orders/${order.id}/ship`))
  await sync()
  expect((await product('Cup')).total_inventory).toBe(6)
  files['/en'] = feed(CUP.replace('|10|', '|25|'), JUG, PAN)
  await sync()
  expect((await product('Cup')).total_inventory).toBe(25)
})

test('a product that leaves the feeds is a draft until it is back, unless the merchant made it one', async () => {
  const { files, sync, onSale, product, owner } = await syncedShop()
  files['/en'] = feed(CUP, JUG)
  expect([(await sync()).updated, await onSale()]).toEqual([1, ['Cup', 'Jug']])
  await ok(owner.put(`/products/${(await product('Jug')).id}`, { is_active: false }))
  files['/en'] = feed(CUP, PAN)
  await sync()
  files['/en'] = feed(CUP, JUG, PAN)
  await sync()
  expect(await onSale()).toEqual(['Cup', 'Pan'])
})

test.each([
  ['is empty', '', 'failed'],
  ['has only its header', feed(), 'failed'],
  ['is an error page', '<!doctype html><html><body>Sorry</body></html>', 'failed'],
  ['answers 500', 500, 'failed'],
  ['is cut off', '<rss><channel><item><title>Cup</title></item><item><tit', 'failed'],
  ['is in another currency', feed(CUP.replace('EUR', 'USD')), 'failed'],
  ['has lost most of its products', feed(CUP), 'completed'],
  ['has a row that cannot be read', feed(CUP, JUG, PAN.replace('20.00', 'soon')), 'completed'],
])('a feed that %s leaves the shop as it was', async (_, content, status) => {
  const { files, sync, products } = await syncedShop()
  const before = await products()
  files['/en'] = content
  const result = await sync()
  expect(result.status).toBe(status)
  expect(result.failure?.message ?? [...result.errors, ...result.warnings][0].message).toMatch(
    /^Feed in English: |missing|soon/,
  )
  expect(await products()).toEqual(before)
})

test('the schedule keeps to the store’s interval, and a failure is reported once', async () => {
  const { files, owner } = await syncedShop()
  async function historyAfter(hours) {
    await syncDueFeeds({ ...system(), now: () => new Date(Date.now() + hours * 3_600_000) })
    await drainJobs(modules)
    return (await ok(owner.get('/imports?source=feed'))).imports.map(({ status }) => status)
  }
  expect(await historyAfter(100)).toEqual(['completed'])
  await ok(owner.put('/marketplace', { sync_hours: 6 }))
  files['/de'] = 404
  for (const hours of [5, 6, 7]) await historyAfter(hours)
  expect(await historyAfter(12)).toEqual(['failed', 'failed', 'completed'])
  expect((await ok(owner.get('/notifications'))).notifications).toMatchObject([
    { message: 'The Letzshop feeds could not be synchronised.' },
  ])
})

test('an outgoing feed keeps its secret address until the merchant replaces it', async () => {
  const { owner, addProduct, store } = await importingStore()
  await addProduct({ title: 'Cup', sku: 'C', translations: { de: { title: 'Tasse' } } })
  const german = ({ outgoing_feeds }) =>
    outgoing_feeds.find(({ language }) => language === 'de').url.split('/platform')[1]
  const path = german(await ok(owner.post('/marketplace/outgoing-feeds')))
  const fetchFeed = (path) => client('platform').get(path)
  expect(String(await ok(fetchFeed(path)))).toMatch(/^id\t[\s\S]*\nC\t.*Tasse/)
  expect(german(await ok(owner.get('/marketplace')))).toBe(path)
  expect(JSON.stringify(await ok(owner.get('/audit')))).not.toContain(path.split('/')[3])
  expect(await outcome(fetchFeed(`/feeds/${store.id}/guess/de.tsv`))).toBe('404 FEED_NOT_FOUND')

  const renewed = german(await ok(owner.post('/marketplace/outgoing-feeds')))
  expect([await outcome(fetchFeed(path)), await outcome(fetchFeed(renewed))]).toEqual([
    '404 FEED_NOT_FOUND',
    '200',
  ])
  await ok(owner.delete('/marketplace/outgoing-feeds'))
  expect(await outcome(fetchFeed(renewed))).toBe('404 FEED_NOT_FOUND')
})
