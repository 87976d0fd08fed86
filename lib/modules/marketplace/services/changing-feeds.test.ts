import { expect, test } from 'vitest'
import { ok } from '@/test/client'
import { importingStore, serveFiles } from '@/test/imports'
import { withOwnDatabase } from '@/test/own-database'

withOwnDatabase()

const feed = (items) =>
  [
    'id|item_group_id|title|size|price|quantity|availability|link|image_link',
    ...items.map((item) => `${item}|in stock||`),
  ].map((line) => line.replaceAll('|', '\t'))

/** Enough others that no change here counts as a broken feed. */
const OTHERS = ['X', 'Y', 'Z'].map((id) => `${id}||Other||1 EUR|1`)
const TEE = ['S|T|Tee|S|1 EUR|5', 'M|T|Tee|M|2 EUR|5']

async function shopFedWith(items, german = OTHERS) {
  const files = { '/de': feed(german) }
  const [shop, { url }] = [await importingStore(), await serveFiles(files)]
  await ok(
    shop.owner.put('/marketplace', { letzshop_csv_url_en: `${url}/en`, letzshop_csv_url_de: `${url}/de` }),
  )
  function sync(items) {
    files['/en'] = feed([...items, ...OTHERS])
    return shop.outcomeOf(shop.owner.post('/marketplace/sync', {}))
  }
  const onSale = async () =>
    (await shop.products())
      .filter(({ is_active, title }) => is_active && title !== 'Other')
      .map(({ title, variants }) => [
        title,
        ...variants.map(
          ({ sku, price, total_inventory }) =>
            `${sku.replace(/-\w{10}$/, '-*')} ${price} ×${total_inventory}`,
        ),
      ])
  await sync(items)
  return { ...shop, sync, onSale }
}

test.each([
  ['a group gets another id', TEE, ['S|U|Top|S|3 EUR|5', 'M|U|Top|M|4 EUR|6'], [['Top', 'S 3 ×5', 'M 4 ×6']]],
  ['an item becomes a group', ['S||Tee S||9 EUR|5'], TEE, [['Tee', 'S 1 ×5', 'M 2 ×5']]],
  ['a variant gets another id', TEE, [TEE[0], 'M2|T|Tee|M|4 EUR|6'], [['Tee', 'S 1 ×5', 'M2 4 ×6']]],
  [
    'a variant leaves its group',
    TEE,
    ['M||Maxi||4 EUR|6', TEE[0]],
    [
      ['Maxi', 'M-* 4 ×6'],
      ['Tee', 'S 1 ×5', 'M 2 ×0'],
    ],
  ],
  [
    'a group falls apart',
    TEE,
    ['S||Mini||3 EUR|5', 'M||Maxi||4 EUR|6'],
    [
      ['Maxi', 'M-* 4 ×6'],
      ['Mini', 'S-* 3 ×5'],
    ],
  ],
])('the shop follows when %s', async (_, before, after, expected) => {
  const { sync, onSale } = await shopFedWith(before)
  expect(await sync(after)).toMatchObject({ errors: [], edits_kept: 0 })
  expect(await onSale()).toEqual(expected)
  expect(await sync(after)).toMatchObject({ created: 0, updated: 0, edits_kept: 0 })
})

test('an edit survives a new group id, and the way back', async () => {
  const { sync, onSale, owner, product } = await shopFedWith(TEE)
  await ok(owner.put(`/products/${(await product('Tee')).id}`, { title: 'My tee' }))
  await sync(['S|U|Top|S|3 EUR|5', 'M|U|Top|M|4 EUR|5'])
  expect(await onSale()).toEqual([['My tee', 'S 3 ×5', 'M 4 ×5']])
  await sync(TEE)
  expect(await onSale()).toEqual([['My tee', 'S 1 ×5', 'M 2 ×5']])
})

test('a variant that leaves is sold out, also under a SKU other than its id', async () => {
  const hat = 'H|G|Hat|L|7 EUR|1'
  const { sync, onSale } = await shopFedWith([...TEE, hat])
  await sync([TEE[0], 'M|G|Hat|M|2 EUR|5', hat])
  await sync([TEE[0], hat])
  expect(await onSale()).toEqual([
    ['Hat', 'H 7 ×1', 'M-* 2 ×0'],
    ['Tee', 'S 1 ×5', 'M 2 ×0'],
  ])
})

test('products that the merchant has taken off sale do not make the feed look broken', async () => {
  const old = ['A', 'B', 'C', 'D', 'E', 'F'].map((id) => `${id}||Old ${id}||1 EUR|1`)
  const { sync, onSale, owner, products } = await shopFedWith([...old, ...TEE])
  for (const { id, title } of await products()) {
    if (/^Old [ABC]/.test(title)) await ok(owner.delete(`/products/${id}`))
    else if (title.startsWith('Old')) await ok(owner.put(`/products/${id}`, { is_active: false }))
  }
  expect((await sync([])).warnings).toEqual([])
  expect(await onSale()).toEqual([])
})

test('a variant that only another language’s feed has gets the product’s option names', async () => {
  const { product } = await shopFedWith(TEE, ['L|T|Hemd|L|3 EUR|5'])
  expect((await product('Tee')).variants.map(({ options }) => options)).toEqual([
    { Size: 'S' },
    { Size: 'M' },
    { Size: 'L' },
  ])
})
