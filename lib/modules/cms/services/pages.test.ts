import { describe, expect, test } from 'vitest'
import { LANGUAGES } from '@/lib/i18n/languages'
import { cleanHtml } from '@/lib/rich-text/rich-text'
import { ok, outcome, problems } from '@/test/client'
import { countQueries, newPlatform, openStore, picture, platformAdmin, uploadForm } from '@/test/factories'
import { builtInStorePages } from '../pages/built-in'
import { listNavigation, pageSitemap } from './page-navigation'

const SEVEN = ['about', 'contact', 'shipping', 'returns', 'terms', 'privacy', 'imprint']

/** A store on a new platform, with that platform's admin. */
async function setUp(settings = {}) {
  const platform = await newPlatform()
  const shop = await openStore({
    platform_id: platform.id,
    default_language: 'en',
    storefront_languages: LANGUAGES,
    ...settings,
  })
  const ask = (slug, language = 'en') =>
    shop.guest().get(`/content-pages/${slug}`, { 'x-language': language })
  return {
    ...shop,
    admin: await platformAdmin([platform.id]),
    defaults: `/platforms/${platform.id}/content-pages/defaults`,
    ask,
    show: (slug, language?) => ok(ask(slug, language)),
    menu: async () => (await ok(ask('navigation'))).map(({ slug }) => slug),
  }
}

describe('the defaults', () => {
  test('a store on a new platform has seven, in four languages, with no placeholder left', async () => {
    const { menu, show, ask } = await setUp()
    expect(await menu()).toEqual(SEVEN)
    for (const language of LANGUAGES) {
      for (const slug of SEVEN) {
        const page = await show(slug, language)
        expect(page).toMatchObject({ slug, language, is_published: true })
        expect(page.title + page.content + page.meta_description).not.toMatch(/\{\{|compliant/)
      }
    }
    expect((await ok(ask('navigation', 'de'))).at(-1)).toEqual({
      slug: 'imprint',
      title: 'Impressum',
      show_in_header: false,
      show_in_footer: true,
      display_order: 70,
    })
  })

  test('are already clean, so that saving one untouched overrides nothing', async () => {
    for (const { content } of builtInStorePages.flatMap(({ texts }) => Object.values(texts)))
      expect(cleanHtml(content)).toBe(content)
    const { owner } = await setUp()
    const { translations, slug, is_published } = await ok(owner.get('/content-pages/terms'))
    const saved = await ok(owner.put('/content-pages/terms', { translations, slug, is_published }))
    expect(saved).toMatchObject({ source: 'default', default_languages: LANGUAGES })
  })

  test('show the seller’s details as text, and leave out those that are missing', async () => {
    const { owner, show } = await setUp({ name: '<img src=x> & $& {{email}}' })
    expect((await show('about')).content).toContain('&lt;img src=x&gt; &amp; $&amp; {{email}}')
    expect((await show('imprint')).content).not.toMatch(/VAT number|Address|Phone/)

    await ok(owner.put('/tax', { vat_number: 'LU12345678' }))
    await ok(owner.put('/invoices/settings', { street: '1, rue Haute', postal_code: '1718', city: 'Esch' }))
    const { content } = await show('imprint', 'de')
    expect(content).toContain('1, rue Haute<br />1718 Esch<br />Luxemburg')
    expect(content).toContain('LU12345678')
  })

  test('a store overrides one language, follows the platform in the others, and can go back', async () => {
    const { owner, admin, defaults, show } = await setUp()
    const changed = await ok(owner.put('/content-pages/about', { content: '<p>Ours</p>', slug: 'story' }))
    expect(changed).toMatchObject({ key: 'about', source: 'changed', default_languages: ['fr', 'de', 'lb'] })
    await ok(
      admin.put(`${defaults}/about`, { content: 'Theirs', translations: { de: { content: 'Ihres' } } }),
    )
    expect([(await show('story')).content, (await show('story', 'de')).content]).toEqual([
      '<p>Ours</p>',
      'Ihres',
    ])
    expect((await show('about')).slug).toBe('story')

    await ok(owner.put(`/content-pages/${changed.id}`, { translations: { de: null } }))
    expect(await show('story', 'de')).toMatchObject({ content: '<p>Ours</p>', language: 'en' })

    expect((await ok(owner.post('/content-pages/about/reset'))).source).toBe('default')
    expect(await show('story')).toMatchObject({ slug: 'about', content: 'Theirs' })
  })

  test('can be hidden but not deleted, which touches no other store or platform', async () => {
    const [{ owner, admin, defaults, ask, menu, store }, elsewhere] = [await setUp(), await setUp()]
    const neighbour = await openStore({ platform_id: store.platform.id })
    expect(await outcome(owner.delete('/content-pages/shipping'))).toBe('400 CONTENT_PAGE_IS_DEFAULT')
    await ok(owner.put('/content-pages/shipping', { is_published: false }))
    await ok(admin.put(`${defaults}/about`, { is_published: false }))
    expect(await outcome(ask('shipping'))).toBe('404 CONTENT_PAGE_NOT_FOUND')
    expect(await menu()).toEqual(['contact', 'returns', 'terms', 'privacy', 'imprint'])
    expect((await listNavigation(neighbour.ctx)).map(({ slug }) => slug)).toEqual(SEVEN.slice(1))
    expect(await elsewhere.menu()).toEqual(SEVEN)
  })

  test('one that the platform adds reaches stores once published, and never takes a store’s address', async () => {
    const { owner, admin, defaults, show } = await setUp()
    await ok(owner.post('/content-pages', { title: 'FAQ', content: 'Mine' }))
    const { key } = await ok(admin.post(defaults, { title: 'FAQ', content: 'Theirs', is_published: false }))
    expect(await outcome(owner.get(`/content-pages/${key}`))).toBe('404 CONTENT_PAGE_NOT_FOUND')
    await ok(admin.put(`${defaults}/${key}`, { is_published: true }))
    expect([(await show('faq')).content, (await show('faq-2')).content]).toEqual(['Mine', 'Theirs'])
  })

  test('when the platform withdraws or deletes one, only the stores that wrote in it keep it', async () => {
    const { owner, admin, defaults, show, store } = await setUp()
    const neighbour = await openStore({ platform_id: store.platform.id })
    const { key } = await ok(
      admin.post(defaults, { title: 'Care', translations: { de: { title: 'Pflege' } } }),
    )
    const { id } = await ok(owner.put(`/content-pages/${key}`, { content: 'Mine' }))
    await ok(neighbour.owner.put(`/content-pages/${key}`, { show_in_header: true }))
    await ok(admin.put(`${defaults}/${key}`, { is_published: false }))
    expect((await show('care')).content).toBe('Mine')

    await ok(admin.delete(`${defaults}/${key}`))
    expect(await ok(owner.get(`/content-pages/${id}`))).toMatchObject({ source: 'own', content: 'Mine' })
    expect((await show('care', 'de')).title).toBe('Pflege')
    expect((await ok(neighbour.owner.get('/content-pages?search=care'))).total).toBe(0)
  })

  test('the legal guarantee’s page takes the official notice, from the store’s own pictures only', async () => {
    const [{ owner, show, ask }, other] = [await setUp(), await openStore()]
    const upload = async (caller) =>
      (await ok(caller.post('/images/upload', uploadForm(await picture().png().toBuffer())))).image.id
    const publish = (image_id) =>
      owner.put('/content-pages/legal-guarantee', { image_id, is_published: true })
    expect(await problems(publish(await upload(other.owner)))).toEqual({ image_id: 'page_image' })
    expect(await outcome(ask('legal-guarantee'))).toBe('404 CONTENT_PAGE_NOT_FOUND')

    const id = await upload(owner)
    await ok(publish(id))
    expect((await show('legal-guarantee')).image).toMatchObject({ id, width: 40 })
    await ok(owner.delete(`/images/${id}`))
    expect((await show('legal-guarantee')).image).toBeNull()
  })
})

describe('a store’s own pages', () => {
  test('are cleaned, and a placeholder never reaches a link’s address', async () => {
    const { owner, show } = await setUp({ name: 'javascript:alert(1)' })
    const content = `<p onclick="x()">Hi<script>x()</script><a href="javascript:x()">a</a><a href="{{store_name}}">{{nothing}}</a></p>`
    await ok(owner.post('/content-pages', { title: '<b>Größen</b>', slug: 'sizes', content }))
    const page = await show('sizes')
    expect(page.title).toBe('<b>Größen</b>')
    expect(page.content).not.toMatch(/script|onclick/)
    expect(page.content).toContain('{{nothing}}')
  })

  test('a draft is in no menu, sitemap or address', async () => {
    const { owner, ask, menu, ctx } = await setUp()
    await ok(owner.post('/content-pages', { title: 'Soon', is_published: false, show_in_header: true }))
    await ok(owner.post('/content-pages', { title: 'Unlisted', show_in_footer: false }))
    expect(await outcome(ask('soon'))).toBe('404 CONTENT_PAGE_NOT_FOUND')
    expect(await menu()).toEqual(SEVEN)
    expect(await pageSitemap.count(ctx)).toBe(8)
    expect(await pageSitemap.list(ctx, { skip: 7, limit: 5 })).toEqual([
      { path: '/pages/unlisted', updatedAt: expect.any(Date) },
    ])
  })

  test('every former address leads to the page, until another takes it', async () => {
    const { owner, show, ask } = await setUp()
    const { id } = await ok(owner.post('/content-pages', { title: 'One' }))
    for (const slug of ['two', 'three']) await ok(owner.put(`/content-pages/${id}`, { slug }))
    expect([(await show('one')).slug, (await show('TWO')).slug]).toEqual(['three', 'three'])

    const other = await ok(owner.post('/content-pages', { title: 'Other', slug: 'one' }))
    await ok(owner.put(`/content-pages/${other.id}`, { slug: 'four' }))
    expect((await show('one')).slug).toBe('four')
    await ok(owner.delete(`/content-pages/${id}`))
    expect(await outcome(ask('two'))).toBe('404 CONTENT_PAGE_NOT_FOUND')
  })

  test('bad input is refused at its field', async () => {
    const { owner } = await setUp()
    const create = (body) => owner.post('/content-pages', body)
    expect(await problems(create({}))).toEqual({ title: 'missing' })
    expect(await problems(create({ title: 'A', slug: 'a/b' }))).toEqual({ slug: 'page_slug' })
    expect(await problems(create({ title: 'A', slug: 'navigation' }))).toEqual({ slug: 'page_slug_reserved' })
    expect(await problems(create({ title: 'A', translations: { de: { content: 'Text' } } }))).toEqual({
      'translations.de.title': 'missing',
    })
    expect(await outcome(create({ title: 'A', slug: 'terms' }))).toBe('409 CONTENT_PAGE_ALREADY_EXISTS')
    const { key, slug } = await ok(create({ title: 'Navigation' }))
    expect(slug).toBe('navigation-2')
    expect(await outcome(owner.post(`/content-pages/${key}/reset`))).toBe('400 CONTENT_PAGE_HAS_NO_DEFAULT')
    expect(await problems(owner.put(`/content-pages/${key}`, { translations: { en: null } }))).toEqual({
      title: 'missing',
    })
  })

  test('of two that ask for one address at once, one gets it', async () => {
    const { owner } = await setUp()
    const create = () => outcome(owner.post('/content-pages', { title: 'A', slug: 'race' }))
    expect((await Promise.all([create(), create()])).sort()).toEqual([
      '201',
      '409 CONTENT_PAGE_ALREADY_EXISTS',
    ])
  })

  test('are arranged among the defaults, which stay defaults, and the menu’s queries do not grow', async () => {
    const { owner, menu, ctx } = await setUp()
    const before = await countQueries(() => listNavigation(ctx))
    const { key } = await ok(owner.post('/content-pages', { title: 'News' }))
    const { content_pages } = await ok(owner.put('/content-pages/order', { keys: ['terms', key] }))
    expect((await menu()).slice(0, 4)).toEqual(['terms', 'news', 'about', 'contact'])
    expect(content_pages[0].source).toBe('default')
    expect(await outcome(owner.put('/content-pages/order', { keys: ['none'] }))).toMatch(/^404/)
    expect(await countQueries(() => listNavigation(ctx))).toBe(before)
  })
})
