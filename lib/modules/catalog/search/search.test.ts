import { eq, sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { foldText } from '@/lib/i18n/slugs'
import { transaction } from '@/lib/kernel/context'
import { ok, outcome, problems } from '@/test/client'
import { moveClock } from '@/test/clock'
import { buy, openStore, system } from '@/test/factories'
import { productCategories, products, productTranslations, productVariants } from '../schema'
import { createCategory } from '../services/categories'
import { listProducts } from '../services/list-products'
import { indexStockTurns } from './stocked'

const ask = (shop, path, query, headers?) =>
  ok(shop.guest().get(`${path}?${new URLSearchParams(query)}`, headers))
const titles = async (shop, query, headers?) =>
  (await ask(shop, '/products', query, headers)).products.map(({ title }) => title)

async function shopWith(...range) {
  const shop = await openStore()
  const added = []
  for (const product of range) added.push(await shop.addProduct(product))
  return { ...shop, added }
}

test('every text and code is found in every language, by prefix, without accents, and with one typo', async () => {
  const shop = await shopWith(
    {
      title: 'Théière en céramique',
      description: 'Un cœur d’argile',
      translations: { de: { title: 'Große Teekanne' } },
      brand: 'Mosella',
      sku: 'TK-204/B',
      gtin: '4006381333931',
    },
    { title: 'Nappe' },
  )
  const exact = ['THEIERE', 'céra', 'coeur', 'argile', 'GROSSE', 'große teek', 'mosella', 'tk-204/b', 'TK204']
  const misspelt = [
    'ceramiqeu',
    'cramique',
    'cerammique',
    'ceranique',
    'eramique',
    'ecramique theiere',
    'cermai',
  ]
  for (const search of [...exact, '4006381333931', ...misspelt])
    expect(await titles(shop, { search }), search).toEqual(['Théière en céramique'])
  for (const search of ['cxramiqxe', '4006381333932', 'theiere nappe', `') | !'x\\`, '@', '😀'])
    expect(await titles(shop, { search }), search).toEqual([])
})

test('the database folds text as the application does', async () => {
  const text = 'ÉCOLE Œuvre STRAẞE Æble Ørsted Łódź Đà Lëtzebuerg ﬁn İz'
  const [row] = await system().db.execute(sql`select search_fold(${text}) as folded`)
  expect(row.folded).toBe(foldText(text))
})

test('whole words of a title come first and descriptions last, and a word that is found is not corrected', async () => {
  const shop = await shopWith(
    { title: 'Vase', price: 3 },
    { title: 'Grand vase en verre', price: 4 },
    { title: 'Vaseline', price: 2 },
    { title: 'Bouquet', description: 'Sans vase', price: 1 },
    { title: 'Base' },
    { title: 'Vase caché', is_active: false },
  )
  const ranked = ['Vase', 'Grand vase en verre', 'Vaseline', 'Bouquet']
  expect(await titles(shop, { search: 'vase' })).toEqual(ranked)
  expect(await titles(shop, { search: 'vase', sort: 'price_asc', limit: 2 })).toEqual(['Bouquet', 'Vaseline'])
  expect(await titles(shop, { search: 'vase', min_price: 10 })).toEqual([])
  expect((await ok(shop.owner.get('/products?search=vase'))).total).toBe(5)
})

test('pages follow one another from either end, and titles sort in the shopper’s language', async () => {
  const names = ['Abricot', 'Éclair', 'Figue', 'miel', 'Noix']
  const shop = await shopWith(...names.map((title) => ({ title })))
  for (const skip of [0, 1, 2, 3, 4, 5, 9]) {
    expect(await titles(shop, { sort: 'title', skip, limit: 2 })).toEqual(names.slice(skip, skip + 2))
    expect(await titles(shop, { skip, limit: 2 })).toEqual(names.toReversed().slice(skip, skip + 2))
  }
  await ok(
    shop.owner.put(`/products/${shop.added[3].id}`, { translations: { de: { title: 'Bienenhonig' } } }),
  )
  const inGerman = await titles(shop, { sort: 'title', limit: 3 }, { 'x-language': 'de' })
  expect(inGerman).toEqual(['Abricot', 'Bienenhonig', 'Éclair'])
})

test('sorting and filtering by price follow a sale that starts and ends with no write', async () => {
  const shop = await shopWith({ title: 'Lampe', price: 30 }, { title: 'Bol', price: 20 })
  const inHours = (hours) => new Date(Date.now() + hours * 3_600_000)
  await shop.ctx.db
    .update(productVariants)
    .set({ salePrice: 1000, saleStartsAt: inHours(1), saleEndsAt: inHours(2) })
    .where(eq(productVariants.productId, shop.added[0].id))
  const seen = async () => [
    await titles(shop, { sort: 'price' }),
    await titles(shop, { search: 'lampe', max_price: 10 }),
  ]

  expect(await seen()).toEqual([['Bol', 'Lampe'], []])
  moveClock(90)
  expect(await seen()).toEqual([['Lampe', 'Bol'], ['Lampe']])
  moveClock(60)
  expect(await seen()).toEqual([['Bol', 'Lampe'], []])
})

test('availability follows the stock, and a digital product is always available', async () => {
  const shop = await shopWith(
    { title: 'Bol', stock: 1 },
    { title: 'Guide', is_digital: true, stock: undefined },
  )
  const [bowl] = shop.added
  expect(await titles(shop, { in_stock: true })).toEqual(['Guide', 'Bol'])
  await buy(shop.guest(), [bowl, 1])
  expect(await titles(shop, { in_stock: true })).toEqual(['Guide'])
  expect(await titles(shop, { in_stock: false })).toEqual(['Bol'])
  await ok(shop.owner.post('/inventory/set', { product_id: bowl.id, location: 'cellar', quantity: 2 }))
  expect(await titles(shop, { in_stock: true, search: 'bol' })).toEqual(['Bol'])
})

test('stock that has turned is indexed by the schedule, and reads the same before and after', async () => {
  const shop = await shopWith(
    { title: 'Bol', stock: 1 },
    { title: 'Tasse', stock: 0 },
    { title: 'Plat', stock: 3 },
  )
  const [bowl, cup, dish] = shop.added
  const waiting = async () => (await shop.ctx.db.execute(sql`select from product_stock_turns`)).length
  await buy(shop.guest(), [bowl, 1])
  await ok(shop.owner.post('/inventory/set', { product_id: cup.id, location: 'cellar', quantity: 2 }))
  await ok(shop.owner.delete(`/inventory/${(await shop.stockOf(dish)).locations[0].id}`))
  expect(await titles(shop, { in_stock: true })).toEqual(['Tasse'])
  await indexStockTurns(system())
  expect(await waiting()).toBe(0)
  expect(await titles(shop, { in_stock: true })).toEqual(['Tasse'])
})

test('a facet is counted under every filter but its own', async () => {
  const shop = await openStore()
  const category = (slug, parentId?) => createCategory(shop.ctx, { slug, name: { fr: slug }, parentId })
  const clothes = await category('clothes')
  const shirts = await category('shirts', clothes)
  const add = (title, brand, price, stock, category_ids, ...sizes) =>
    shop.addProduct({
      title,
      brand,
      category_ids,
      price: undefined,
      stock: undefined,
      variants: sizes.map((Size) => ({ options: { Size, Colour: 'Blue' }, price, stock })),
    })
  await add('Chemise', "L’Or|d'Ys", 15, 1, [clothes, shirts], 'S', 'M')
  await add('Polo', 'Nord', 25, 0, [shirts], 'M')
  await add('Gilet', 'Nord', 60, 1, [], 'L')
  const counts = (list) => Object.fromEntries(list.map((item) => [item.value ?? item.slug, item.count]))

  const facets = await ask(shop, '/products/facets', { option: 'Size:M', brand: 'Nord' })
  expect(counts(facets.brands)).toEqual({ "L’Or/d'Ys": 1, Nord: 1 })
  expect(facets.options.map(({ values }) => counts(values))).toEqual([
    { 'Colour:Blue': 1 },
    { 'Size:L': 1, 'Size:M': 1 },
  ])
  expect(facets.prices).toEqual([{ min_price: 20, max_price: 49.99, count: 1 }])
  expect(facets.availability).toEqual({ in_stock: 0, out_of_stock: 1 })
  expect(counts((await ask(shop, '/products/facets', {})).categories)).toEqual({ clothes: 2, shirts: 2 })
  expect(counts((await ask(shop, '/products/facets', { search: 'gielt' })).brands)).toEqual({ Nord: 1 })

  expect(await titles(shop, { option: 'Size:S|Size:L|Colour:Blue' })).toEqual(['Gilet', 'Chemise'])
  expect(await titles(shop, { brand: "L’Or/d'Ys|Other", category: 'clothes' })).toEqual(['Chemise'])
  expect(await titles(shop, { category: 'unknown' })).toEqual([])
  expect(await problems(shop.guest().get('/products?option=M'))).toHaveProperty(['option.0'])
  expect(await problems(shop.guest().get('/products?min_price=1.234'))).toHaveProperty('min_price')
})

test('the index follows plain SQL, writes at the same moment, a rollback and a deletion', async () => {
  const shop = await shopWith({ title: 'Cruche' })
  const productId = shop.added[0].id
  const categoryId = await createCategory(shop.ctx, { slug: 'table', name: { fr: 'Table' } })
  await Promise.all([
    shop.ctx.db.update(productTranslations).set({ title: 'Carafe' }),
    shop.ctx.db.update(productVariants).set({ sku: 'ZK9' }),
    shop.ctx.db.update(products).set({ brand: 'Nord' }),
    shop.ctx.db.insert(productCategories).values({ productId, categoryId }),
  ])
  expect(await titles(shop, { search: 'carafe zk9 nord', category: 'table' })).toEqual(['Carafe'])
  expect(await titles(shop, { search: 'cruche' })).toEqual([])

  const undone = transaction(shop.ctx, async (ctx) => {
    await ctx.db.update(productTranslations).set({ title: 'Pichet' })
    throw (await listProducts(ctx, { search: 'pichet', skip: 0, limit: 1 })).total
  })
  await expect(undone).rejects.toBe(1)
  expect(await titles(shop, { search: 'pichet' })).toEqual([])

  await ok(shop.owner.delete(`/products/${productId}`))
  expect(await ask(shop, '/products', { search: 'carafe' })).toMatchObject({ total: 0 })
})

test('a store reads its own index alone, and a deleted product leaves nothing in it', async () => {
  const [own, other] = [await shopWith({ title: 'Tabouret' }), await shopWith({ title: 'Tabouret' })]
  const stores = async ({ db }) =>
    (
      await db.execute(sql`select store_id from product_postings union select store_id from product_terms
        union select store_id from product_listings`)
    ).map((row) => row.store_id)
  expect(await stores(own.ctx)).toEqual([own.store.id])
  await ok(own.owner.delete(`/products/${own.added[0].id}`))
  expect(await stores(own.ctx)).toEqual([])
  expect(await titles(other, { search: 'tabouret' })).toEqual(['Tabouret'])
})

test('type-ahead suggests by prefix, under a higher limit than search', async () => {
  const shop = await shopWith({ title: 'Plat à four' }, { title: 'Plateau', is_active: false })
  const { suggestions } = await ask(shop, '/products/suggestions', { search: 'pla f' })
  expect(suggestions).toMatchObject([{ title: 'Plat à four', slug: 'plat-a-four', price: 10 }])

  const shopper = shop.guest()
  await Promise.all(Array.from({ length: 80 }, () => ok(shopper.get('/products/suggestions?search=pl'))))
  expect(await outcome(shopper.get('/products/suggestions?search=pl'))).toBe('429 RATE_LIMIT_EXCEEDED')
  expect(await outcome(shopper.get('/products?search=pl'))).toBe('200')
})
