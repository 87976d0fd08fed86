import { expect, test } from 'vitest'
import { publicAddresses } from './public-addresses'

const addresses = (origin, changes = {}) =>
  publicAddresses({
    origin,
    store: { code: 'nord', subdomain: 'north', storefrontLanguages: ['fr', 'de'], platform: {}, ...changes },
  })

test.each([
  ['https://shops.example', {}, 'https://north.shops.example/', 'https://north.shops.example/de'],
  [
    'https://shops.example',
    { primaryDomain: 'nord.example' },
    'https://nord.example/',
    'https://nord.example/de',
  ],
  [
    'http://127.0.0.1:3000',
    {},
    'http://127.0.0.1:3000/storefront/nord',
    'http://127.0.0.1:3000/storefront/nord/de',
  ],
])('seen from %s with %o, the home page is %s', (origin, changes, home, german) => {
  const { of, ofFile } = addresses(origin, changes)
  expect([of('/'), of('/', 'de'), of('/products/mug', 'de')]).toEqual([
    home,
    german,
    `${german}/products/mug`,
  ])
  expect(ofFile('/uploads/a.webp')).toBe(`${new URL(home).origin}/uploads/a.webp`)
  expect(ofFile('https://cdn.example/a.webp')).toBe('https://cdn.example/a.webp')
})

test('a store with one language has no prefixes', () => {
  const { of, languages } = addresses('https://shops.example', { storefrontLanguages: ['de'] })
  expect([of('/products', 'de'), languages]).toEqual(['https://north.shops.example/products', []])
})
