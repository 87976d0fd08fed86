import { expect, test } from 'vitest'
import { client, ok, outcome, problems } from '@/test/client'
import { proofOf, TARGET, withDomainServices } from '@/test/domain-services'
import { openStore, superAdmin } from '@/test/factories'
import { MAX_DOMAINS } from './add-domain'

const { claim, connect, reload } = withDomainServices()

test('whatever form a domain is pasted in, its host is what counts', async () => {
  const shop = await openStore()
  const names = async (pasted) => {
    const { domain, name } = await claim(shop, pasted)
    return [domain, name]
  }
  expect(await names(' HTTPS://Shop.Example.TEST./de/products?a=*#b ')).toEqual([
    'shop.example.test',
    'shop.example.test',
  ])
  expect(await names('port.example.test:8443/')).toEqual(['port.example.test', 'port.example.test'])
  expect(await names('BÜCHER.test')).toEqual(['xn--bcher-kva.test', 'bücher.test'])
  expect(await outcome(shop.owner.post('/domains', { domain: 'xn--bcher-kva.test' }))).toBe(
    '409 DOMAIN_ALREADY_ADDED',
  )
})

test('what is no domain of a merchant is refused, with the reason', async () => {
  const { owner } = await openStore()
  const refused = {
    wildcard_domain: ['*.example.test', 'https://*.example.test/'],
    address_as_domain: ['192.0.2.1', 'http://192.0.2.1:80/', '2001:db8::1', '[2001:db8::1]', '0xc0.0.2.1'],
    own_domain: ['localhost', 'other.localhost', 'a.b.localhost', TARGET],
    reserved_domain: ['db.internal', 'printer.local', 'shop.vercel.app'],
    domain: [
      'example',
      'my shop.test',
      'me@example.test',
      'a..test',
      '-a.test',
      '_a.test',
      'https://',
      `${'a'.repeat(64)}.test`,
      `${'abcdefghi.'.repeat(24)}abcde.test`,
    ],
  }
  for (const [rule, domains] of Object.entries(refused)) {
    for (const domain of domains)
      expect(await problems(owner.post('/domains', { domain })), domain).toEqual({ domain: rule })
  }
  expect((await ok(owner.get('/domains'))).total).toBe(0)
})

test('a claim has a token of its own, and a root domain gets addresses in place of a CNAME', async () => {
  const [shop, other] = [await openStore(), await openStore()]
  const listed = ({ records }) => records.map((record) => Object.values(record).join(' '))
  const www = await claim(shop, 'www.records.test')

  expect(listed(www)).toEqual([
    expect.stringMatching(/^ownership TXT _stoa\.www\.records\.test stoa=[\da-f]{20}$/),
    `routing CNAME www.records.test ${TARGET}`,
    'routing_alternative A www.records.test 192.0.2.11',
    'routing_alternative AAAA www.records.test 2001:db8::11',
  ])
  expect(listed(await claim(shop, 'records.test')).slice(1)).toEqual([
    'routing A records.test 192.0.2.11',
    'routing AAAA records.test 2001:db8::11',
  ])
  expect(proofOf(await claim(other, www.domain)).value).not.toBe(proofOf(www).value)
})

test('a store has only so many domains, even when they are added at once', async () => {
  const { owner } = await openStore()
  const add = (_, index) => outcome(owner.post('/domains', { domain: `n${index}.example.test` }))
  const outcomes = await Promise.all(Array.from({ length: MAX_DOMAINS + 2 }, add))
  expect(outcomes.filter((result) => result !== '201')).toEqual(Array(2).fill('400 TOO_MANY_DOMAINS'))
})

test('only those who manage a store’s domains change them, and admins may look', async () => {
  const [shop, other] = [await openStore(), await openStore()]
  const domain = await connect(shop)
  const changes = (caller) =>
    Promise.all(
      [
        caller.post(`/domains/${domain.id}/verify`),
        caller.put(`/domains/${domain.id}/primary`),
        caller.delete(`/domains/${domain.id}`),
      ].map(outcome),
    )
  const viewer = await shop.staff(['domains.view'])

  expect(await changes(viewer)).toEqual(Array(3).fill('403 INSUFFICIENT_PERMISSIONS'))
  expect(await changes(other.owner)).toEqual(Array(3).fill('404 DOMAIN_NOT_FOUND'))
  expect(await reload(shop, domain)).toEqual(domain)
  expect((await ok(viewer.get('/domains'))).domains).toEqual([domain])
  expect((await ok(other.owner.get('/domains'))).domains).toEqual([])

  const admin = await superAdmin()
  expect((await ok(admin.get(`/stores/${shop.store.id}/domains`))).domains).toEqual([domain])
  expect((await ok(admin.get(`/stores/${other.store.id}/domains`))).domains).toEqual([])
  expect(await outcome(admin.get('/stores/999999/domains'))).toBe('404 STORE_NOT_FOUND')
  expect(await outcome(client('admin').get(`/stores/${shop.store.id}/domains`))).toBe('401 INVALID_TOKEN')
})
