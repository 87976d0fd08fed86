import { describe, expect, test } from 'vitest'
import { ownHosts } from './hosts'
import { decodeHints, decodeSite, internalPath } from './internal-paths'
import { safeReturnPath, storefrontPath, storefrontUrl } from './links'
import { resolveRoute } from './resolve-route'

const own = ownHosts({
  MAIN_DOMAIN: 'stoa.test',
  PLATFORM_DOMAINS: 'cards.test, eu.stoa.test',
  VERCEL: '1',
  VERCEL_URL: 'pr-7.vercel.app',
})

const route = (address) => resolveRoute(address.split('/')[0], address.replace(/^[^/]*/, ''), own)
const shop = (site, path, language?) => ({ surface: 'storefront', site, path, language })
const subdomain = (name) => ({ mode: 'subdomain', subdomain: name })
const domain = (name) => ({ mode: 'domain', domain: name })
const NONE = { surface: 'none' }

test.each([
  ['stoa.test/', { surface: 'platform', path: '' }],
  ['stoa.test/pricing', { surface: 'platform', path: '/pricing' }],
  ['www.stoa.test/pricing', { surface: 'platform', path: '/pricing' }],
  ['STOA.Test.:8080/', { surface: 'platform', path: '' }],
  ['cards.test/', { surface: 'platform', path: '' }],
  ['eu.stoa.test/', { surface: 'platform', path: '' }],
  ['stoa.test/platforms/cards/pricing', { surface: 'platform', platform: 'cards', path: '/pricing' }],
  ['stoa.test/administrator', { surface: 'platform', path: '/administrator' }],
  ['stoa.test/admin', { surface: 'admin', path: '' }],
  ['127.0.0.1:3000/admin/stores', { surface: 'admin', path: '/stores' }],
  ['admin.stoa.test/', { surface: 'admin', path: '' }],
  ['admin.stoa.test/stores/3', { surface: 'admin', path: '/stores/3' }],
  ['admin.stoa.test/admin/stores/3', { surface: 'admin', path: '/stores/3' }],
  ['stoa.test/merchant/login', { surface: 'merchant', path: '/login' }],
  ['stoa.test/store/Acme/orders', { surface: 'store', code: 'acme', path: '/orders' }],
  ['stoa.test/store', { surface: 'store', path: '/login' }],
  ['stoa.test/store/ab', NONE],
  ['stoa.test/api/v1/admin/stores', { surface: 'api', path: '/admin/stores' }],
  ['api.stoa.test/v1/admin/stores', { surface: 'api', path: '/admin/stores' }],
  ['api.stoa.test/admin', NONE],
  [
    'acme.stoa.test/api/v1/storefront/products',
    { surface: 'api', site: subdomain('acme'), path: '/storefront/products' },
  ],
  ['stoa.test/storefront/ACME/cart', shop({ mode: 'path', code: 'acme' }, '/cart')],
  ['pr-7.vercel.app/storefront/acme', shop({ mode: 'path', code: 'acme' }, '')],
  [
    'stoa.test/platforms/cards/storefront/acme/de/cart',
    shop({ mode: 'path', code: 'acme', platform: 'cards' }, '/cart', 'de'),
  ],
  ['stoa.test/storefront/no_such', NONE],
  ['acme.stoa.test/products/mug', shop(subdomain('acme'), '/products/mug')],
  ['acme.eu.stoa.test/lb', shop(subdomain('acme'), '', 'lb')],
  ['acme.cards.test/deals', shop(subdomain('acme'), '/deals')],
  ['a.b.stoa.test/', NONE],
  ['mail.stoa.test/', NONE],
  ['shop.example.com/cart', shop(domain('shop.example.com'), '/cart')],
  ['Bücher.example./', shop(domain('xn--bcher-kva.example'), '')],
  ['notstoa.test/', shop(domain('notstoa.test'), '')],
  ['shop.example.com/storefront/other', shop(domain('shop.example.com'), '/storefront/other')],
  ['shop.example.com/store/acme', { surface: 'elsewhere', host: 'stoa.test' }],
  ['shop.example.com/admin', { surface: 'elsewhere', host: 'stoa.test' }],
  ['acme.cards.test/store/acme', { surface: 'elsewhere', host: 'cards.test' }],
  ['someone@stoa.test/admin', NONE],
  ['a~b.example/', NONE],
  ['/', NONE],
])('%s', (address, expected) => {
  expect(route(address)).toEqual(expected)
})

test('Vercel’s hosts are only our own on Vercel', () => {
  expect(ownHosts({ VERCEL_URL: 'pr-7.vercel.app' }).all).not.toContain('pr-7.vercel.app')
})

describe.each([
  'acme.stoa.test',
  'shop.example.com',
  'stoa.test/storefront/acme',
  'stoa.test/platforms/cards/storefront/acme/de',
])('the shop at %s', (root) => {
  test('links to its own pages', () => {
    const [host] = root.split('/')
    for (const path of ['/', '/cart']) {
      expect(route(host + storefrontPath(route(root), path))).toEqual({
        ...route(root),
        path: path === '/' ? '' : path,
      })
    }
  })

  test('is recovered from its internal path', () => {
    const [, , site, hints] = internalPath(route(root), { cookie: 'fr', accepted: ['lb', 'en'] }).split('/')
    expect(decodeSite(site)).toEqual(route(root).site)
    expect(decodeHints(hints)).toEqual({
      explicit: route(root).language,
      cookie: 'fr',
      accepted: ['lb', 'en'],
    })
  })
})

test('an internal path that is asked for directly does not reach the store that it names', () => {
  expect(internalPath(route('stoa.test/sites/subdomain~acme/~/cart'), {})).toBe(
    '/platform/sites/subdomain~acme/~/cart',
  )
})

test('a store’s address is its subdomain, or its path where there are no subdomains', () => {
  const store = { code: 'acme', subdomain: 'shop', platform: { domain: null } }
  expect(storefrontUrl('https://stoa.test', store)).toBe('https://shop.stoa.test')
  expect(storefrontUrl('https://stoa.test', { ...store, platform: { domain: 'cards.test' } })).toBe(
    'https://shop.cards.test',
  )
  expect(storefrontUrl('http://127.0.0.1:3000', store)).toBe('http://127.0.0.1:3000/storefront/acme')
  expect(storefrontUrl('https://pr-7.vercel.app', store)).toBe('https://pr-7.vercel.app/storefront/acme')
})

test.each([
  'https://other.test/',
  '//other.test',
  '/\\other.test',
  '/\t/other.test',
  '/.//other.test',
  'cart',
  undefined,
])('nobody is returned to %j', (wanted) => {
  expect(safeReturnPath(wanted, '/', '/account')).toBe('/account')
})

test('a return path stays below its root', () => {
  expect(safeReturnPath('/store/acme/orders?page=2', '/store/acme')).toBe('/store/acme/orders?page=2')
  expect(safeReturnPath('/store/acme-two', '/store/acme')).toBe('/store/acme')
  expect(safeReturnPath('/store/acme/../other', '/store/acme')).toBe('/store/acme')
})
