import { expect, test } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { client, ok, outcome } from '@/test/client'
import { withDomainServices } from '@/test/domain-services'
import { openStore } from '@/test/factories'

const { claim, check, connect, prove } = withDomainServices()

const primaryOf = async ({ store }) => (await modules.ports.tenants.findStore({ id: store.id })).primaryDomain

const makePrimary = (shop, { id }, body?) => shop.owner.put(`/domains/${id}/primary`, body)

test('a primary domain must be verified, and one that does not point here must be insisted on', async () => {
  const shop = await openStore()
  const domain = await claim(shop)
  expect(await outcome(makePrimary(shop, domain, { force: true }))).toBe('400 DOMAIN_NOT_VERIFIED')

  prove(domain)
  await check(shop, domain)
  expect(await outcome(makePrimary(shop, domain))).toBe('400 DOMAIN_NOT_REACHABLE')
  expect(await primaryOf(shop)).toBeNull()

  expect(await ok(makePrimary(shop, domain, { force: true }))).toEqual({
    primary_domain: domain.domain,
    storefront_url: `http://${domain.domain}`,
    platform_url: `http://${shop.store.code}.localhost`,
  })
  expect(await primaryOf(shop)).toBe(domain.domain)
})

test('a store has one primary domain, until it goes back to its subdomain or removes that domain', async () => {
  const shop = await openStore()
  const [first, second, third] = [await connect(shop), await connect(shop), await connect(shop)]
  await Promise.all([first, second, third].map((domain) => ok(makePrimary(shop, domain))))
  const { domains } = await ok(shop.owner.get('/domains'))
  expect(domains.filter((domain) => domain.is_primary)).toMatchObject([{ domain: await primaryOf(shop) }])

  expect((await ok(shop.owner.delete('/domains/primary'))).primary_domain).toBeNull()
  expect(await primaryOf(shop)).toBeNull()

  await ok(makePrimary(shop, first))
  await ok(shop.owner.delete(`/domains/${second.id}`))
  expect(await primaryOf(shop)).toBe(first.domain)
  await ok(shop.owner.delete(`/domains/${first.id}`))
  expect(await primaryOf(shop)).toBeNull()
  expect(await outcome(client('storefront', { host: first.domain }).get('/products'))).toBe(
    '404 STORE_NOT_FOUND',
  )
})
