import { expect, test } from 'vitest'
import { ok, outcome, problems } from '@/test/client'
import { openStore, picture, superAdmin, uploadForm } from '@/test/factories'

const shown = async (shop, language = 'fr') =>
  (await ok(shop.guest().get('/settings/public', { 'x-language': language }))).theme

test('shoppers see a draft only once it is published, and a discarded one never', async () => {
  const shop = await openStore()
  const { owner } = shop
  expect(await ok(owner.get('/theme'))).toMatchObject({ preset: 'atelier', is_published: true })

  await ok(owner.put('/theme', { preset: 'cellar' }))
  expect(await ok(owner.put('/theme', { colors: { accent: '#202020' } }))).toMatchObject({
    preset: 'cellar',
    is_published: false,
    warnings: [{ color: 'accent', ratio: 1.1 }],
  })
  expect([(await shown(shop)).preset, (await ok(owner.get('/theme/preview'))).theme.preset]).toEqual([
    'atelier',
    'cellar',
  ])

  await ok(owner.post('/theme/publish', {}))
  await ok(owner.put('/theme', { preset: 'studio' }))
  expect(await ok(owner.post('/theme/discard', {}))).toMatchObject({ preset: 'cellar', is_published: true })
  expect(await shown(shop)).toMatchObject({ preset: 'cellar', colors: { accent: '#202020' } })
})

test('sections keep their order, fall back to the default language, and leave out what is hidden or half written', async () => {
  const shop = await openStore()
  const sections = [
    {
      type: 'faq',
      items: [
        { question: { fr: 'Où ?', de: 'Wo?' }, answer: { fr: 'Ici.', de: '' } },
        { question: { fr: 'Quand ?' }, answer: {} },
      ],
    },
    { type: 'hero', hidden: true },
    { type: 'categories', heading: { de: 'Sortiment' } },
  ]
  await ok(shop.owner.put('/theme', { sections }))
  await ok(shop.owner.post('/theme/publish', {}))
  expect((await shown(shop, 'de')).sections).toEqual([
    { type: 'faq', heading: null, items: [{ question: 'Wo?', answer: 'Ici.' }] },
    { type: 'categories', heading: 'Sortiment', limit: 4 },
  ])
})

test('nothing that could run or restyle the page is taken, and a refusal changes nothing', async () => {
  const [{ owner }, other] = [await openStore(), await openStore()]
  const { image } = await ok(
    other.owner.post('/images/upload', uploadForm(await picture(40, 40).png().toBuffer())),
  )
  const linked = (link) => ['sections.0.link', { sections: [{ type: 'hero', link }] }]
  const refused = [
    ['colors.text', { colors: { text: '#000;background:url(x)' } }],
    ['fonts.body', { fonts: { body: 'x"}</style>' } }],
    ['social_links.x', { social_links: { x: 'javascript:alert(1)' } }],
    ['announcement.link', { announcement: { text: {}, link: 'data:text/html,x' } }],
    ...[
      'javascript:alert(1)',
      '//elsewhere.example',
      '/\\elsewhere.example',
      '/\t/elsewhere.example',
      'https://',
    ].map(linked),
    ['sections.0.type', { sections: [{ type: 'html', html: '<script></script>' }] }],
    ['sections', { sections: Array(21).fill({ type: 'hero' }) }],
    ['logo_id', { logo_id: image.id }],
  ]
  for (const [field, changes] of refused)
    expect(Object.keys(await problems(owner.put('/theme', changes))), JSON.stringify(changes)).toEqual([
      field,
    ])
  expect((await ok(owner.get('/theme'))).version).toBe(0)
})

test('of two people who edit the same version one is told, and nobody publishes what they have not seen', async () => {
  const { owner } = await openStore()
  const both = ['cellar', 'studio'].map((preset) => outcome(owner.put('/theme', { preset, version: 0 })))
  expect((await Promise.all(both)).sort()).toEqual(['200', '409 THEME_CHANGED'])
  expect(await outcome(owner.post('/theme/publish', { version: 0 }))).toBe('409 THEME_CHANGED')
})

test('an admin’s choice of preset shows at once, and publishes nothing else of the draft', async () => {
  const [shop, admin] = [await openStore(), await superAdmin()]
  await ok(shop.owner.put('/theme', { announcement: { text: { fr: 'Bientôt' } } }))
  await ok(admin.put(`/stores/${shop.store.id}/theme`, { preset: 'studio' }))
  expect(await shown(shop)).toMatchObject({ preset: 'studio', announcement: null })
  expect(await ok(shop.owner.get('/theme'))).toMatchObject({
    preset: 'studio',
    announcement: { text: { fr: 'Bientôt' } },
  })
})

test('a link to a page goes when that page is hidden', async () => {
  const shop = await openStore()
  await ok(shop.owner.put('/theme', { announcement: { text: { fr: 'Livraison' }, link: '/pages/shipping' } }))
  await ok(shop.owner.post('/theme/publish', {}))
  expect((await shown(shop)).announcement_link).toBe('/pages/shipping')
  await ok(shop.owner.put('/content-pages/shipping', { is_published: false }))
  expect(await shown(shop)).toMatchObject({ announcement: 'Livraison', announcement_link: null })
})
