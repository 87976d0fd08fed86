import { writeFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { addImage } from '@/lib/modules/cms'
import { withScratch } from '@/lib/storage/scratch'
import { ok } from '@/test/client'
import { openStore, picture } from '@/test/factories'
import { openFile } from '../reading/open-file'
import { exportProducts } from './export-products'

const rowsOf = async (ctx, separator = 'comma') =>
  parse(await buffer((await exportProducts(ctx, { separator })).content), {
    bom: true,
    columns: true,
    delimiter: separator === 'comma' ? ',' : ';',
  })

const readBack = (ctx, separator) =>
  withScratch(async (scratch) => {
    const [path, findings] = [await scratch(), []]
    await writeFile(path, (await exportProducts(ctx, { separator })).content)
    const file = await openFile(path, { kind: 'products', language: 'fr', currency: 'EUR', limitMb: 1 })
    for await (const finding of file.read()) findings.push(finding)
    return findings
  })

test('a variant is a row, and its product is described on the first', async () => {
  const { ctx, owner, addProduct } = await openStore({ default_language: 'fr' })
  const top = await ok(owner.post('/categories', { name: 'Thé | café', translations: { de: 'Tee' } }))
  const below = await ok(owner.post('/categories', { name: 'Vert', parent_id: top.id }))
  const product = await addProduct({
    title: '=Thé',
    slug: 'the',
    stock: undefined,
    description_html: '<p>Très <strong>bon</strong></p>',
    translations: { en: { title: 'Tea', description: 'Very\ngood' } },
    tags: ['a>b', 'c\\d'],
    category_ids: [below.id],
    manufacturer: { name: 'Weis' },
    variants: [
      {
        sku: 'T-S',
        options: { Taille: 'S' },
        price: 12.5,
        stock: 3,
        gtin: '04006381333931',
        measure_amount: 1.125,
        measure_unit: 'kg',
      },
      {
        sku: 'T-L',
        options: { Taille: 'L' },
        price: 20,
        sale_price: 15,
        sale_starts_at: '2099-01-01T01:00:00+01:00',
      },
    ],
  })
  await ok(
    owner.post('/inventory/set', {
      product_id: product.id,
      variant_id: product.variants[1].id,
      location: 'shop',
      quantity: 0,
    }),
  )
  for (const [width, alt] of [
    [40, {}],
    [50, { fr: 'Boîte' }],
  ])
    await addImage(ctx, {
      bytes: await picture(width).png().toBuffer(),
      fileName: 'a.png',
      kind: 'product',
      productId: product.id,
      alt,
    })

  const [first, second] = await rowsOf(ctx)
  expect(Object.keys(first).slice(0, 10).join()).toBe(
    'handle,title:fr,sku,option1_name,option1_value,price,sale_price,currency,stock:MAIN,stock:SHOP',
  )
  expect(first).toMatchObject({
    'title:fr': "'=Thé",
    'description:fr': '',
    'description_html:fr': '<p>Très <strong>bon</strong></p>',
    'description:en': 'Very\ngood',
    'categories:fr': 'Thé \\| café > Vert',
    'categories:de': 'Tee > ',
    'categories:en': '',
    'image_alts:fr': ' | Boîte',
    images: expect.stringMatching(/^http\S+-original\.webp \| http\S+$/),
    tags: 'a\\>b | c\\\\d',
    gtin: "'04006381333931",
    price: '12.5',
    is_active: 'true',
    is_digital: 'false',
    manufacturer_name: 'Weis',
    'stock:MAIN': '3',
    'stock:SHOP': '',
  })
  expect(first).not.toHaveProperty('title:lb')
  expect(Object.fromEntries(Object.entries(second).filter(([, text]) => text))).toEqual({
    handle: 'the',
    sku: 'T-L',
    option1_name: 'Taille',
    option1_value: 'L',
    price: '20',
    sale_price: '15',
    currency: 'EUR',
    sale_starts_at: '2099-01-01T00:00:00.000Z',
    'stock:SHOP': '0',
  })
  expect((await rowsOf(ctx, 'semicolon'))[0]).toEqual({ ...first, price: '12,5', measure_amount: '1,125' })

  for (const separator of ['comma', 'semicolon']) {
    expect(await readBack(ctx, separator)).toMatchObject([
      {
        draft: {
          texts: { fr: { title: '=Thé' }, en: { description: 'Very\ngood' } },
          tags: ['a>b', 'c\\d'],
          categories: [[{ fr: 'Thé | café', de: 'Tee' }, { fr: 'Vert' }]],
          images: [{}, { alt: { fr: 'Boîte' } }],
          variants: [
            { price: 12.5, measureAmount: 1.125, stockAt: { MAIN: 3 } },
            { salePrice: 15, stockAt: { SHOP: 0 } },
          ],
        },
      },
    ])
  }
})

test('an empty catalogue is a header to fill in', async () => {
  const { content } = await exportProducts((await openStore({ default_language: 'de' })).ctx)
  expect(String(await buffer(content))).toMatch(/^\ufeffhandle,title:de,sku,price,.*stock:MAIN.*\r\n$/)
})
