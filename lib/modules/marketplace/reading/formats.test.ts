import { describe, expect, test } from 'vitest'
import { readSample } from './read-sample'

const at = (name: string) => `https://pictures.test/${name}.jpg`

describe('Shopify', () => {
  test('gathers a product’s rows from anywhere, with its sale, options and pictures in order', async () => {
    const { survey, drafts, notes } = await readSample(
      `Handle,Title,Body (HTML),Type,Tags,Published,Option1 Name,Option1 Value,Variant SKU,Variant Grams,Variant Inventory Qty,Variant Price,Variant Compare At Price,Image Src,Image Position,Variant Image,Status
tee,Tee,"<p>Soft,
light</p>",Shirts,"a, b",true,Size,S,'001,"1,800",4,10.00,12.00,${at('back')},2,,active
mug,Mug,,,,true,Title,Default Title,M,,-2,5.00,,,,,draft
tee,,,,,,,M,002,,1,12.00,,,,${at('m')},
tee,,,,,,,,,,,,,${at('front')},1,,`,
    )
    expect(survey.format).toBe('shopify')
    expect(drafts).toMatchObject([
      { key: 'mug', isActive: false, variants: [{ options: [], stock: 0, salePrice: null }] },
      {
        key: 'tee',
        texts: { en: { title: 'Tee', descriptionHtml: '<p>Soft,\nlight</p>' } },
        tags: ['a', 'b'],
        categories: [[{ en: 'Shirts' }]],
        images: ['front', 'back', 'm'].map((name) => ({ url: at(name) })),
        variants: [
          { line: 2, sku: '001', price: 12, salePrice: 10, weightGrams: 1800, options: [['Size', 'S']] },
          { line: 5, options: [['Size', 'M']], image: at('m') },
        ],
      },
    ])
    expect(notes).toEqual(['4 warning negative_stock'])
  })

  test('reads the new headers, and leaves alone what the file lacks', async () => {
    const { drafts } = await readSample(
      'Title,URL handle,SKU,Price,Price / Canada,Unit price total measure,Unit price total measure unit\nGin,gin,G,30,45,50,cl',
    )
    const variant = {
      line: 2,
      sku: 'G',
      price: 30,
      priceIsCharged: true,
      measureAmount: 50,
      measureUnit: 'cl',
    }
    expect(drafts).toStrictEqual([
      { line: 2, key: 'gin', handle: 'gin', texts: { en: { title: 'Gin' } }, variants: [variant] },
    ])
  })
})

describe('WooCommerce', () => {
  test.each([
    'ID,Type,SKU,Name,Published,Description,Weight (kg),Regular price,Categories,Parent,Attribute 1 name,Attribute 1 value(s)',
    'ID,Type,UGS,Nom,Publié,Description,Poids (kg),Tarif régulier,Catégories,Parent,Nom de l’attribut 1,Valeur(s) de l’attribut 1 ',
    'ID,Typ,Artikelnummer,Name,Veröffentlicht,Beschreibung,Gewicht (kg),Regulärer Preis,Kategorien,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e)',
  ])('finds each variation’s parent under %s', async (header) => {
    const { survey, drafts, notes } = await readSample(String.raw`${header}
8,variation,T-1,Tea - small,1,,,"4,50",,id:7,Size,"0\,5 l"
7,variable,T,Tea,-1,One\nTwo,"0,5",,"Drinks > Tea\, loose, Gifts &amp; more",,Size,"0\,5 l, 1 l"
9,"simple, virtual",V,Voucher,1,,,20,,,Colour,"Red, Blue"
10,variation,T-2,Tea - big,1,,1,8,,T,Size,1 l
11,grouped,,Set,1,,,,,,,`)
    expect(survey.format).toBe('woocommerce')
    expect(drafts).toMatchObject([
      { key: 'V', isDigital: true, variants: [{ options: [] }] },
      {
        key: 'T',
        isActive: false,
        texts: { en: { title: 'Tea', description: 'One\nTwo' } },
        categories: [[{ en: 'Drinks' }, { en: 'Tea, loose' }], [{ en: 'Gifts & more' }]],
        variants: [
          { sku: 'T-1', price: 4.5, weightGrams: 500, options: [['Size', '0,5 l']] },
          { sku: 'T-2', price: 8, weightGrams: 1000 },
        ],
      },
      { key: 'id:11', variants: [] },
    ])
    expect(notes).toEqual(['6 warning grouped_product'])
  })

  test('a variation without its parent changes nothing of the product', async () => {
    const { drafts, notes } = await readSample(
      'Type,SKU,Name,Regular price,Tags,Parent\nvariation,T-1,Tea - small,4,,T',
    )
    expect(drafts).toEqual([{ line: 2, key: 'T', texts: {}, variants: [{ line: 2, sku: 'T-1', price: 4 }] }])
    expect(notes).toEqual(['2 warning parent_not_in_file'])
  })
})

describe('a Google feed', () => {
  const items = ['S', 'M'].map((size) => ({
    id: `tee-${size}`,
    item_group_id: 'tee',
    title: `Tee - ${size}`,
    size,
    gender: 'unisex',
    price: '20.00 EUR',
    sale_price: '15.00 EUR',
    sale_price_effective_date: '2027-01-01T09:00+0100/2027-01-31',
    availability: 'out_of_stock',
    product_type: 'Clothes > Tops',
    unit_pricing_measure: '1.5kg',
    shipping_weight: '1 lb',
    image_link: at('w_3,h_2/a'),
  }))
  const xml = (tag: string, extra = '') =>
    items
      .map((item) => Object.entries(item).map(([name, value]) => `<g:${name}>${value}</g:${name}>`))
      .map(
        (elements) =>
          `<${tag}>${extra}<g:shipping><g:price>5 EUR</g:price></g:shipping>${elements.join('')}</${tag}>`,
      )
      .join('')
  const tsv = (name: (key: string) => string) =>
    [Object.keys(items[0] ?? {}).map(name), ...items.map(Object.values)]
      .map((cells) => cells.join('\t'))
      .join('\n')

  test.each([
    ['RSS 2.0', `\n<?xml version="1.0"?><rss><channel><title>Shop</title>${xml('item')}</channel></rss>`],
    ['RSS 1.0', `<rdf:RDF><channel><items/></channel>${xml('item')}</rdf:RDF>`],
    ['Atom', `<feed>${xml('entry', '<id>urn:1</id><published>2020</published>')}</feed>`],
    ['TSV with spaces', tsv((key) => key.replaceAll('_', ' '))],
    ['TSV with prefixes', tsv((key) => `g:${key}`)],
  ])('reads the same as %s', async (_, content) => {
    const { survey, drafts, notes } = await readSample(content, { language: 'fr' })
    expect([survey.format, survey.currencies, notes]).toEqual(['google', ['EUR'], []])
    expect(drafts).toMatchObject([
      {
        key: 'tee',
        texts: { fr: { title: 'Tee' } },
        categories: [[{ fr: 'Clothes' }, { fr: 'Tops' }]],
        images: [{ url: at('w_3,h_2/a') }],
        variants: ['S', 'M'].map((size) => ({
          sku: `tee-${size}`,
          options: [['Taille', size]],
          price: 20,
          salePrice: 15,
          saleStartsAt: '2027-01-01T09:00:00+01:00',
          saleEndsAt: '2027-01-31T23:59:59',
          inStock: false,
          measureAmount: 1.5,
          weightGrams: 454,
        })),
      },
    ])
  })

  test('without items has no drafts and no questions', async () => {
    expect(await readSample('<rss><channel/></rss>')).toMatchObject({
      survey: { rows: 0, questions: [] },
      drafts: [],
    })
  })
})

test('Stoa’s own format keeps languages, escapes, apostrophes and locations', async () => {
  const { survey, drafts, notes } = await readSample(
    String.raw`handle,title:de,title:fr,title:lb,description:de,categories:de,categories:fr,tags,images,image_alts:fr,sku,price,sale_price,measure_amount,measure_unit,weight_grams,stock:A: B,stock:FR
a,''t Huis,'=Un,,a <b> &amp; c,A \> B > C | > E,> Cé | Dé >,x\|y | z\\,${at('1')} | ${at('2')},| Dos,'-1,5,0,1.125,l,1800,3,`,
  )
  expect([survey.format, survey.questions, notes]).toEqual(['stoa', [], []])
  expect(drafts).toEqual([
    {
      line: 2,
      key: 'a',
      handle: 'a',
      texts: { de: { title: "'t Huis", description: 'a <b> &amp; c' }, fr: { title: '=Un' } },
      categories: [
        [{ de: 'A > B' }, { de: 'C', fr: 'Cé' }],
        [{ fr: 'Dé' }, { de: 'E' }],
      ],
      tags: ['x|y', 'z\\'],
      images: [{ url: at('1') }, { url: at('2'), alt: { fr: 'Dos' } }],
      variants: [
        {
          line: 2,
          sku: '-1',
          price: 5,
          salePrice: 0,
          measureAmount: 1.125,
          measureUnit: 'l',
          weightGrams: 1800,
          stockAt: { 'A: B': 3 },
        },
      ],
    },
  ])
})

test.each([
  ['Vendure', 'name,slug,optionGroups,optionValues,sku,price\nTee,tee,Size,S,A,10\n,,,M,B,12'],
  [
    'Medusa',
    'Product Handle;Product Title;Variant Sku;Variant Option 1 Name;Variant Option 1 Value;Variant Price USD;Variant Price EUR\ntee;Tee;A;Size;S;1;10\ntee;Tee;B;Size;M;1;12',
  ],
  [
    'Magento',
    'sku,product_type,name,price,configurable_variations\nA,simple,Tee-S,10,\nB,simple,Tee-M,12,\nT,configurable,Tee,,"sku=A,Size=S|sku=B,Size=M"',
  ],
  [
    'Wix',
    'handleId,fieldType,name,sku,price,surcharge,productOptionName1,productOptionDescription1\np,Product,Tee,,10,,Size,S;M\np,Variant,,A,,,,S\np,Variant,,B,,2,,M',
  ],
  [
    'Squarespace',
    'Product Type [Non Editable],Product URL,Title,SKU,Option Name 1,Option Value 1,Price,Sale Price,On Sale\nPHYSICAL,tee,Tee,A,Size,S,10,8,No\n,,,B,Size,M,12,8,No',
  ],
  [
    'BigCommerce',
    'Item,ID,Name,Type,SKU,Options,Price\nProduct,1,Tee,physical,T,,10\nVariant,2,,,A,Type=Rectangle|Name=Size|Value=S,\nVariant,3,,,B,Type=Rectangle|Name=Size|Value=M,12',
  ],
  [
    'Ecwid',
    'type,product_internal_id,product_sku,product_name,product_price,product_variation_option_{Size}\nproduct,1,T,Tee,10,\nproduct_variation,1,A,,,S\nproduct_variation,1,B,,12,M',
  ],
  [
    'Square',
    'Token,Item Name,Variation Name,SKU,Price,Option Name 1,Option Value 1\nx,Tee,S,A,10,Size,S\ny,Tee,M,B,12,Size,M',
  ],
])('%s’s export needs no mapping', async (_, content) => {
  const { drafts, notes } = await readSample(content, { currency: 'EUR' })
  const variants = [
    { sku: 'A', price: 10, options: [['Size', 'S']] },
    { sku: 'B', price: 12, options: [['Size', 'M']] },
  ]
  expect(drafts).toMatchObject([{ texts: { en: { title: 'Tee' } }, variants }])
  expect(drafts[0]?.variants.filter(({ salePrice }) => salePrice)).toEqual([])
  expect(notes).toEqual([])
})

describe('customers', () => {
  test.each([
    "First Name,Last Name,Email,Accepts Email Marketing,Default Address Address1,Default Address Zip,Default Address City,Default Address Country Code,Phone\nAnn,Weber,ANN@example.test,yes,1 Rue Haute,1234,Esch,LU,'+352 1",
    'Prénom;Nom;E-mail;Newsletter;Adresse;Code postal;Ville;Pays;Téléphone\nAnn;Weber;ann@example.test;oui;1 Rue Haute;1234;Esch;Luxembourg;+352 1',
    'name,email,marketing,billing_address_1,billing_postcode,billing_city,billing_country,billing_phone\n"Weber, Ann",ann@example.test,unconfirmed,1 Rue Haute,1234,Esch,Luxemburg,+352 1',
  ])('are read from %s', async (content) => {
    const address = { street: '1 Rue Haute', postal_code: '1234', city: 'Esch', country: 'LU' }
    expect((await readSample(content, { kind: 'customers' })).drafts).toEqual([
      {
        line: 2,
        email: 'ann@example.test',
        firstName: 'Ann',
        lastName: 'Weber',
        phone: '+352 1',
        acceptsMarketing: true,
        address,
      },
    ])
  })

  test('need an address of their own, and lose half a postal one', async () => {
    const { notes } = await readSample('email,city\na@example.test,Esch\nA@example.test,\nnobody,\n,Esch', {
      kind: 'customers',
    })
    expect(notes).toEqual([
      '2 warning incomplete_address',
      '3 error repeated_email',
      '4 error invalid_email',
      '5 error email_needed',
    ])
  })
})

describe('stock', () => {
  test.each([
    'sku,product,location,quantity,reserved,available\nA,Tee,Shop,5,1,4',
    'Handle,Title,SKU,Location,Available (not editable),On hand (current),On hand (new)\ntee,Tee,A,Shop,4,5,',
    'Handle,Title,Option1 Name,SKU,HS Code,COO,Shop,Depot\ntee,Tee,Size,A,,,5,not stocked',
    'Artikelnummer;Lagerort;Bestand\nA;shop;5 Stk.',
  ])('is read from %s', async (content) => {
    expect((await readSample(content, { kind: 'stock' })).drafts).toEqual([
      { line: 2, sku: 'A', location: 'SHOP', quantity: 5 },
    ])
  })

  test('is counted once for each place', async () => {
    const { notes } = await readSample('sku,qty\nA,-1\nA,2\nB,many\n,1', { kind: 'stock' })
    expect(notes).toEqual([
      '2 warning negative_stock',
      '3 error repeated_count',
      '4 error unreadable_quantity',
      '5 error sku_needed',
    ])
  })
})
