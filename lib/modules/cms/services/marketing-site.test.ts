import { expect, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { createRegistry } from '@/lib/kernel/registry'
import { marketingLinks } from '@/lib/modules/contracts'
import { getPlatform } from '@/lib/modules/tenancy'
import { ok, outcome, problems } from '@/test/client'
import { newPlatform, platformAdmin, system } from '@/test/factories'
import { claimsOf } from '../site/claims'
import { describeSite, listSitePaths, siteShelf } from './marketing-site'
import { showPage } from './show-page'

async function setUp() {
  const { id, code } = await newPlatform()
  const visitor = async (extra = {}) => ({ ...system(), platform: await getPlatform(system(), id), ...extra })
  return {
    code,
    root: `/platforms/${id}`,
    admin: await platformAdmin([id]),
    visitor,
    site: async (extra?) => describeSite(await visitor(extra)),
  }
}

test('the call to action leads to the contact page, else to the support address, and never nowhere', async () => {
  const { admin, root, site } = await setUp()
  const target = async () => (await site()).call_to_action?.target
  expect(await target()).toBeUndefined()
  await ok(admin.put(root, { support_email: 'help@example.com' }))
  expect(await target()).toBe('/pages/contact')
  await ok(admin.put(`${root}/content-pages/site/contact`, { slug: 'hello' }))
  expect(await target()).toBe('/pages/hello')
  await ok(admin.put(`${root}/content-pages/site/contact`, { is_published: false }))
  expect(await target()).toBe('mailto:help@example.com')
})

test('a module’s signup and links come first, and join the sitemap', async () => {
  const { site, visitor } = await setUp()
  const links = marketingLinks.provide(async () => [
    { place: 'header', label: 'Pricing', path: '/pricing' },
    { place: 'call-to-action', label: 'Start', path: '/signup' },
  ])
  const plans = { code: 'a-plans', version: '1.0.0', tier: 'core', providers: [links] }
  const withPlans = { modules: createRegistry([...modules.all, plans]) }
  expect(await site(withPlans)).toMatchObject({
    links: [{ label: 'Pricing', target: '/pricing' }],
    call_to_action: { kind: 'signup', label: 'Start', target: '/signup' },
  })
  const { paths } = await listSitePaths(await visitor(withPlans))
  expect(paths.map(({ path }) => path)).toEqual(['/', '/pricing', '/signup', '/pages/about'])
})

test('an admin rewords the home page in one language, and an emptied text comes back', async () => {
  const { admin, root, site } = await setUp()
  const reword = (texts) => admin.put(`${root}/home-page`, { texts })
  const headline = async (language) => (await site({ language })).texts.headline
  const [english, german] = [await headline('en'), await headline('de')]
  await ok(reword({ de: { headline: '<b>{Hallo}</b>' } }))
  await ok(reword({ de: { subline: 'Welt' } }))
  expect([await headline('en'), await headline('de')]).toEqual([english, '<b>{Hallo}</b>'])
  expect((await ok(reword({ de: { headline: ' ' } }))).texts).toEqual({ de: { subline: 'Welt' } })
  expect(await headline('de')).toBe(german)
  expect(await problems(reword({ en: { headline: 'x'.repeat(101) } }))).toEqual({
    'texts.en.headline': 'too_long',
  })
})

test('a platform without a checkout promises no selling', async () => {
  const { admin, root, site } = await setUp()
  expect(claimsOf('cards', (await site()).modules)).toContain('payments')
  await ok(admin.put(`${root}/modules/catalog`, { enabled: false }))
  const { modules, texts } = await site()
  expect(claimsOf('cards', modules)).toEqual(['languages', 'domain', 'team'])
  expect(Object.values(texts).join()).not.toMatch(/sells|payments|VAT/)
})

test('a site’s pages are neither its stores’ defaults nor another platform’s', async () => {
  const [{ admin, root, visitor, code }, other] = [await setUp(), await setUp()]
  const { key } = await ok(
    admin.post(`${root}/content-pages/site`, { title: 'Terms', content: 'Of {{platform_name}}' }),
  )
  expect((await showPage(siteShelf(await visitor()), 'terms')).content).toBe(`Of ${code}`)
  await expect(showPage(siteShelf(await other.visitor()), 'terms')).rejects.toThrow('CONTENT_PAGE_NOT_FOUND')
  expect(await outcome(admin.get(`${root}/content-pages/defaults/${key}`))).toMatch(/^404/)
  expect(await outcome(other.admin.delete(`${other.root}/content-pages/site/${key}`))).toMatch(/^404/)
  expect((await ok(admin.get('/sites'))).sites.map(({ name }) => name)).toEqual([code])
})
