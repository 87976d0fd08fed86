import { expect, test } from 'vitest'
import { acceptedLanguages, resolveLanguage } from './resolve-language'

const store = { dashboardLanguage: 'lb', storefrontLanguage: 'de', storefrontLanguages: ['fr', 'de', 'en'] }
const undecided = { ...store, dashboardLanguage: null, storefrontLanguage: null }

test.each([
  ['admin', { cookie: 'de', preference: 'lb' }, null, 'de'],
  ['admin', { preference: 'lb' }, null, 'lb'],
  ['admin', { accepted: ['de'] }, null, 'en'],
  ['merchant', { cookie: 'de', preference: 'lb' }, null, 'de'],
  ['merchant', { accepted: ['de'] }, null, 'fr'],
  ['store', { cookie: 'en', preference: 'de' }, store, 'en'],
  ['store', { preference: 'de' }, store, 'de'],
  ['store', {}, store, 'lb'],
  ['store', {}, undecided, 'fr'],
  ['storefront', { explicit: 'fr', preference: 'en' }, store, 'fr'],
  ['storefront', { preference: 'en', cookie: 'fr' }, store, 'en'],
  ['storefront', { cookie: 'fr' }, store, 'fr'],
  ['storefront', { accepted: ['en'] }, store, 'de'],
  ['storefront', { explicit: 'lb', cookie: 'lb' }, store, 'de'],
  ['storefront', { accepted: ['lb', 'en'] }, undecided, 'en'],
  ['storefront', {}, undecided, 'fr'],
  ['storefront', {}, { ...undecided, storefrontLanguages: ['lb'] }, 'lb'],
  ['platform', { cookie: 'lb', accepted: ['de'] }, null, 'lb'],
  ['platform', { accepted: ['de'] }, null, 'de'],
  ['platform', {}, null, 'fr'],
])('%s with %j (%#)', (surface, hints, settings, expected) => {
  expect(resolveLanguage(surface, hints, settings)).toBe(expected)
})

test('Accept-Language is read by weight, without regions, repeats or refusals', () => {
  expect(acceptedLanguages('pt-PT, en;q=0.5, DE-lu;q=0.9, de;q=0.8, fr;q=0')).toEqual(['de', 'en'])
  expect(acceptedLanguages(null)).toEqual([])
})
