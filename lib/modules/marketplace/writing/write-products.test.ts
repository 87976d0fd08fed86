import { expect, test } from 'vitest'
import { transaction } from '@/lib/kernel/context'
import { ok } from '@/test/client'
import { buy, countQueries, picture, uploadForm } from '@/test/factories'
import { importingStore } from '@/test/imports'
import { withOwnDatabase } from '@/test/own-database'
import { importFile } from '../services/begin-import'
import { takeTurn } from '../services/run-import'

withOwnDatabase()

const HEADER =
  'Handle,Title,Body (HTML),Vendor,Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price,Variant Compare At Price'
const SHOPIFY = [
  HEADER,
  'linen-shirt,Linen shirt,"<p>Airy <b>linen</b></p><script>x()</script>",Nord,Shirts,true,Size,S,LS-S,3,39.90,49.90',
  'linen-shirt,,,,,,,M,LS-M,0,49.90,',
  'wool-hat,Wool hat,,Nord,Hats,false,Title,Default Title,,7,19.99,',
]
const causes = (issues) => issues.map(({ line, column, code }) => `${line} ${column} ${code}`)
const variantsOf = (product) =>
  product.variants.map(({ sku, title, price, sale_price, total_inventory }) => [
    sku,
    title,
    price,
    sale_price,
    total_inventory,
  ])

test('a Shopify file becomes products that are stocked, filed, found and sold', async () => {
  const { upload, product, guest, owner } = await importingStore()
  expect(await upload(SHOPIFY)).toMatchObject({
    status: 'completed',
    format: 'shopify',
    products_created: 2,
    products_updated: 0,
    variants_created: 3,
    errors: [],
  })

  const shirt = await product('Linen shirt')
  expect(shirt).toMatchObject({
    slug: 'linen-shirt',
    brand: 'Nord',
    description: 'Airy linen',
    description_html: '<p>Airy <strong>linen</strong></p>',
  })
  expect(variantsOf(shirt)).toEqual([
    ['LS-S', 'S', 49.9, 39.9, 3],
    ['LS-M', 'M', 49.9, null, 0],
  ])
  expect(await product('Wool hat')).toMatchObject({ is_active: false, price: 19.99, total_inventory: 7 })
  expect((await ok(guest().get('/products?search=airy&category=shirts'))).products).toMatchObject([
    { id: shirt.id, availability: 'in stock' },
  ])
  expect((await ok(owner.get(`/products/${shirt.id}/price-history`))).periods).toHaveLength(2)
  expect((await ok(owner.get(`/inventory/movements?product_id=${shirt.id}`))).movements).toMatchObject([
    { reason: 'products.csv', quantity_after: 3 },
  ])
})

test('importing again changes nothing, also after a slug was changed in the dashboard', async () => {
  const { upload, product, products, owner } = await importingStore()
  await upload(SHOPIFY)
  await ok(owner.put(`/products/${(await product('Wool hat')).id}`, { slug: 'hat' }))
  const before = await products()
  expect(await upload(SHOPIFY)).toMatchObject({
    products_created: 0,
    products_updated: 0,
    variants_created: 0,
    unchanged: 2,
  })
  expect(await products()).toEqual(before)
})

test('a file of SKUs and prices changes those alone, and reports the rows that match nothing', async () => {
  const { upload, product } = await importingStore()
  await upload(SHOPIFY)
  const before = await product('Linen shirt')
  const result = await upload(['Artikelnummer;Preis', 'LS-M;1.234,50 €', 'NONE;12,50', 'LS-S;35,00'])
  expect(result).toMatchObject({ status: 'completed', products_created: 0, products_updated: 1 })
  expect(causes(result.errors)).toEqual(['3 null title_needed'])
  expect(causes(result.warnings)).toEqual(['4 Preis sale_ended'])

  const after = await product('Linen shirt')
  expect(variantsOf(after)).toEqual([
    ['LS-S', 'S', 35, null, 3],
    ['LS-M', 'M', 1234.5, null, 0],
  ])
  expect(after).toMatchObject({
    brand: 'Nord',
    translations: before.translations,
    category_ids: before.category_ids,
  })
})

test('a later file adds its new variants, and leaves those that it lacks', async () => {
  const { upload, product } = await importingStore()
  await upload(SHOPIFY)
  const later = [
    HEADER,
    'linen-shirt,Linen shirt,,Nord,Shirts,true,Size,M,LS-M2,4,49.90,',
    'linen-shirt,,,,,,,L,LS-L,2,54.90,',
  ]
  expect(await upload(later)).toMatchObject({ products_updated: 1, variants_created: 1 })
  expect(variantsOf(await product('Linen shirt'))).toEqual([
    ['LS-S', 'S', 49.9, 39.9, 3],
    ['LS-M2', 'M', 49.9, null, 4],
    ['LS-L', 'L', 54.9, null, 2],
  ])
})

test('another handle with a SKU that is taken is another product, and stays one', async () => {
  const { upload, products } = await importingStore()
  await upload(SHOPIFY)
  const second = [HEADER, 'silk-shirt,Silk shirt,,Nord,Shirts,true,Size,S,LS-S,1,99.00,']
  expect(causes((await upload(second)).warnings)).toEqual(['2 Variant SKU sku_taken'])
  expect(await upload(second)).toMatchObject({ created: 0, unchanged: 1 })
  expect((await products()).map(({ title, sku }) => [title, sku])).toEqual([
    ['Linen shirt', 'LS-S'],
    ['Silk shirt', expect.stringMatching(/^LS-S-\w+$/)],
    ['Wool hat', expect.stringMatching(/^STOA-\w+$/)],
  ])
})

test('rows with one title, with a repeated SKU or with no Latin letter each keep a product of their own', async () => {
  const { upload, products } = await importingStore()
  const file = ['title,sku,price', 'Mug,A,1', 'Mug,B,2', 'Mug,B,3', 'Mug,,4', 'Mug,,5', 'كوب,,6', 'قدح,,7']
  expect(await upload(file)).toMatchObject({ products_created: 7, errors: [] })
  expect(await upload(file)).toMatchObject({ products_created: 0, unchanged: 7 })
  expect((await products()).map(({ price }) => price).sort()).toEqual([1, 2, 3, 4, 5, 6, 7])
})

test('a product made by hand is found by its SKU, and its stock never falls below what orders reserve', async () => {
  const { upload, addProduct, guest, stockOf } = await importingStore()
  const mug = await addProduct({ title: 'Mug', sku: 'MUG', stock: 10 })
  await buy(guest(), [mug, 4])
  const result = await upload(['sku,name,stock', 'MUG,Large mug,1'])
  expect(result).toMatchObject({ products_created: 0, products_updated: 1 })
  expect(causes(result.warnings)).toEqual(['null null no_price_column', '2 stock stock_reserved'])
  expect(await stockOf(mug)).toMatchObject({ total_quantity: 4, total_reserved: 4 })
})

test('a row without a price is left out, and the rest goes in', async () => {
  const { upload, products, owner } = await importingStore()
  const result = await upload(['title,sku,price', '=Cup,C,', 'Bowl,B,=1+1', 'Jug,J,9'])
  expect((await products()).map(({ title }) => title)).toEqual(['Jug'])
  expect(result.errors.map(({ line, column }) => [line, column]).sort()).toEqual([
    [2, 'price'],
    [3, 'price'],
  ])
  const report = String(await ok(owner.get(`/imports/${result.id}/issues`)))
  expect(report).toContain('Line,Column,Outcome,Cause\r\n')
  expect(report).toContain('2,price,Left out,A new product or variant needs a price.\r\n')
})

test('what is on offer without a quantity is sold out, unless the merchant gives it stock', async () => {
  const file = [
    'id\ttitle\tavailability\tprice\timage_link\tlink',
    'A\tApple\tin stock\t1.00 EUR\t\t',
    'B\tPear\tout of stock\t1.00 EUR\t\t',
  ]
  const { upload, products } = await importingStore()
  const stock = async () => (await products()).map((product) => product.total_inventory)
  expect(await upload(file)).toMatchObject({ format: 'google', without_quantity: 1 })
  expect(await stock()).toEqual([0, 0])
  await upload(file, { assumed_stock: 5 })
  expect(await stock()).toEqual([5, 0])
})

test.each(['comma', 'semicolon'])(
  'Stoa’s own export with a %s imports without loss, here and in another store',
  async (separator) => {
    const [first, second] = [await importingStore(), await importingStore()]
    const { owner } = first
    const top = await ok(owner.post('/categories', { name: 'Home > Away', translations: { de: 'Heim' } }))
    const shelf = await ok(owner.post('/categories', { name: 'Cups | mugs', parent_id: top.id }))
    const { image } = await ok(owner.post('/images/upload', uploadForm(await picture().png().toBuffer())))
    await ok(owner.put(`/images/${image.id}`, { alt_texts: { en: 'A cup', de: 'Eine Tasse' } }))
    const sale = { sale_price: 9.5, sale_starts_at: '2031-01-01T10:00', sale_ends_at: '2031-02-01T10:00' }
    const cup = await first.addProduct({
      title: '=Cup; "tall"',
      stock: undefined,
      description_html: '<p>One</p>\n<ul><li>Two &amp; three</li></ul>',
      translations: {
        de: {
          title: "'s Tässle",
          description: 'Zeile 1\n\nZeile <2>',
          seo_title: '-Tasse',
          safety_warnings: 'Heiß',
        },
      },
      brand: '@home',
      tags: ['a, b', 'c'],
      condition: 'used',
      tax_class: 'reduced',
      min_quantity: 2,
      max_quantity: 8,
      is_featured: true,
      manufacturer: { name: 'Terre', address: '1, rue Haute\nLuxembourg', contact: '+352 1234' },
      category_ids: [shelf.id],
      image_ids: [image.id],
      variants: [
        {
          sku: '007',
          gtin: '04012345678901',
          options: { Size: 'S', Glaze: '+Blue' },
          price: 1234.5,
          ...sale,
          stock: 3,
          weight_grams: 1800,
          image_id: image.id,
        },
        {
          sku: '-8',
          options: { Size: 'M', Glaze: 'Red' },
          price: 0,
          measure_amount: 1.125,
          measure_unit: 'l',
        },
      ],
    })
    await ok(
      owner.post('/inventory/set', {
        product_id: cup.id,
        variant_id: cup.variants[0].id,
        location: 'Shed: 2',
        quantity: 4,
      }),
    )
    await first.addProduct({ title: 'Guide', sku: 'G', is_digital: true, is_active: false })

    const exported = ({ owner }, how = 'comma') => ok(owner.get(`/exports/products?separator=${how}`))
    const file = await exported(first, separator)
    expect(await first.upload(file)).toMatchObject({
      format: 'stoa',
      created: 0,
      updated: 0,
      unchanged: 2,
      errors: [],
      warnings: [],
    })
    expect(await second.upload(file)).toMatchObject({
      created: 2,
      errors: [],
      warnings: [],
      pictures: { done: 1 },
    })
    const comparable = async (shop) => String(await exported(shop)).replace(/http:[^,]+\.webp/g, 'picture')
    expect(await comparable(second)).toBe(await comparable(first))
    expect(await second.upload(file)).toMatchObject({ updated: 0, unchanged: 2 })
  },
)

test('a batch takes as many queries for 200 products as for 2', async () => {
  async function queriesFor(count) {
    const { ctx } = await importingStore()
    const rows = Array.from({ length: count }, (_, index) => `Cup ${index},C${index},5,2,Cups`)
    const file = new Blob([['title,sku,price,stock,category', ...rows].join('\n')])
    const created = await importFile(
      ctx,
      file,
      'cups.csv',
      { kind: 'products', dry_run: false },
      { queue: false },
    )
    return countQueries(async () =>
      expect(await transaction(ctx, (ctx) => takeTurn(ctx, created, 60_000))).toMatchObject({
        counts: { created: count },
      }),
    )
  }
  expect(await queriesFor(200)).toBe(await queriesFor(2))
})

test('what needs no shipping is digital unless it has stock, which is never dropped silently', async () => {
  const { upload, product } = await importingStore()
  const first = await upload([
    'Handle,Title,Variant SKU,Variant Inventory Qty,Variant Price,Variant Requires Shipping',
    'coat,Coat,C,3,90,false',
    'guide,Guide,G,0,5,false',
  ])
  expect(causes(first.warnings)).toEqual(['2 Variant Requires Shipping stocked_without_shipping'])
  expect([await product('Coat'), await product('Guide')]).toMatchObject([
    { is_digital: false, total_inventory: 3 },
    { is_digital: true },
  ])
  expect(causes((await upload(['sku,price,stock', 'G,5,4'])).warnings)).toEqual(['2 stock stock_untracked'])
})
