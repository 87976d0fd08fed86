import { expect, test } from 'vitest'
import { storefrontPath } from './links'

test.each([
  ['/', '/storefront/mugs/de'],
  ['/design', '/storefront/mugs/de/design'],
  ['/fr/products', '/storefront/mugs/fr/products'],
  ['/fr?x=1', '/storefront/mugs/fr?x=1'],
  ['/uploads/images/a.webp', '/uploads/images/a.webp'],
])('from a German page in path mode, %s leads to %s', (path, address) => {
  expect(storefrontPath({ site: { mode: 'path', code: 'mugs' }, language: 'de' }, path)).toBe(address)
})
