import { text } from 'node:stream/consumers'
import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { addImage } from '@/lib/modules/cms'
import { ok } from '@/test/client'
import { openStore, picture } from '@/test/factories'
import { feedPrices } from './feed-prices'
import { googleFeed } from './google-feed'

const itemsOf = async (ctx, language) =>
  parse(await text(googleFeed(ctx, language).content), { columns: true, delimiter: '\t' })

test('each variant of an active product is an item, in the language asked for', async () => {
  const { ctx, owner, addProduct, store } = await openStore({ default_language: 'fr' })
  const top = await ok(owner.post('/categories', { name: 'Laine, fil' }))
  const below = await ok(
    owner.post('/categories', { name: 'Pelotes', translations: { de: 'Knäuel' }, parent_id: top.id }),
  )
  await addProduct({ is_active: false })
  const product = await addProduct({
    title: 'Laine',
    slug: 'laine',
    stock: undefined,
    description: 'Douce',
    translations: { de: { title: 'Wolle', description: 'Weich' } },
    category_ids: [top.id, below.id],
    variants: [
      {
        sku: 'R',
        options: { Couleur: 'Rouge', Größe: 'S' },
        price: 4.5,
        stock: 3,
        gtin: '4006381333931',
        weight_grams: 60,
        measure_amount: 50,
        measure_unit: 'g',
      },
      { sku: 'B', options: { Couleur: 'Bleu', Größe: 'S' }, price: 5 },
    ],
  })
  for (const width of [40, 50])
    await addImage(ctx, {
      bytes: await picture(width).png().toBuffer(),
      fileName: 'a.png',
      kind: 'product',
      productId: product.id,
    })

  const items = await itemsOf(ctx, 'de')
  const image = expect.stringMatching(/^http\S+-original\.webp$/)
  expect(items).toMatchObject([
    {
      id: 'R',
      item_group_id: `product-${product.id}`,
      title: 'Wolle - Rouge / S',
      description: 'Weich',
      link: expect.stringMatching(
        `^http.*${store.code}.*/de/products/laine\\?variant=${product.variants[0].id}$`,
      ),
      image_link: image,
      additional_image_link: image,
      availability: 'in_stock',
      quantity: '3',
      price: '4.50 EUR',
      identifier_exists: 'yes',
      product_type: 'Laine fil > Knäuel',
      color: 'Rouge',
      size: 'S',
      material: '',
      shipping_weight: '60 g',
      unit_pricing_measure: '50 g',
      unit_pricing_base_measure: '1 kg',
    },
    {
      id: 'B',
      item_group_id: `product-${product.id}`,
      availability: 'out_of_stock',
      quantity: '0',
      identifier_exists: 'no',
    },
  ])
  expect((await itemsOf(ctx, 'en'))[0].description).toBe('Douce')
})

test('no text breaks a row or one of Google’s limits', async () => {
  const { ctx, addProduct } = await openStore()
  await addProduct({
    title: '"Pan" 12"',
    description: 'One\ttwo\r\nthree\u2028four',
    sku: `${'x'.repeat(60)}1`,
  })
  await addProduct({
    title: `${'a'.repeat(149)}😀`,
    sku: `${'x'.repeat(60)}2`,
    is_digital: true,
    stock: null,
  })

  const [pan, manual] = await itemsOf(ctx, 'en')
  expect(pan).toMatchObject({ title: '"Pan" 12"', description: 'One two three four', item_group_id: '' })
  expect(manual).toMatchObject({ title: 'a'.repeat(149), availability: 'in_stock' })
  expect([pan.id.length, pan.id === manual.id]).toEqual([50, false])
  expect((await itemsOf(ctx, 'fr'))[0].id).toBe(pan.id)
})

const [PAST, NOW, SOON, LATER] = ['01', '10', '20', '30'].map((day) => `2030-01-${day}T00:00:00Z`)
const [REGULAR, REDUCED] = [{ price: '20.00 EUR' }, { price: '20.00 EUR', sale_price: '15.00 EUR' }]

test.each([
  ['that is on', { salePrice: 1500 }, { ...REDUCED, sale_price_effective_date: null }],
  [
    'with an end',
    { salePrice: 1500, saleEndsAt: SOON },
    { ...REDUCED, sale_price_effective_date: `${NOW}/${SOON}` },
  ],
  [
    'after a lower price',
    { salePrice: 1500, referencePrice: 1800 },
    { ...REDUCED, price: '18.00 EUR', sale_price_effective_date: null },
  ],
  ['with no earlier price', { salePrice: 1500, referencePrice: null }, { price: '15.00 EUR' }],
  [
    'to come',
    { saleStartsAt: SOON, saleEndsAt: LATER },
    { ...REDUCED, sale_price_effective_date: `${SOON}/${LATER}` },
  ],
  ['to come, with no end', { saleStartsAt: SOON }, REGULAR],
  ['that is over', { saleEndsAt: PAST }, REGULAR],
])('a sale %s is stated as the shop does', (_, sale, expected) => {
  const variant = {
    price: 2000,
    plannedSalePrice: 1500,
    referencePrice: 2000,
    salePrice: null,
    saleStartsAt: null,
    saleEndsAt: null,
  }
  expect(feedPrices({ ...variant, ...sale }, 'EUR', new Date(NOW))).toEqual(expected)
})
