import { sql } from 'drizzle-orm'
import { afterEach, expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { client, ok, outcome } from '@/test/client'
import { proofOf, setStoreOpen, TARGET, toldTo, withDomainServices } from '@/test/domain-services'
import { openStore } from '@/test/factories'

const world = withDomainServices()
const { zone, claim, check, connect, prove, reload } = world

afterEach(() => {
  world.onQuestion = undefined
})

const storeAt = async ({ domain }) =>
  (await client('storefront', { host: domain }).get('/settings/public')).body.store_id

test('a check says what it found of the TXT record, and the right one makes the domain serve the store', async () => {
  const shop = await openStore()
  const domain = await claim(shop)
  const { name, value } = proofOf(domain)
  const findWith = async (records) => {
    zone[name] = records
    const { status, last_check } = await check(shop, domain)
    return [status, last_check.ownership, ...last_check.other_values]
  }

  expect(await findWith(undefined)).toEqual(['pending', 'missing'])
  expect(await findWith({ A: ['192.0.2.1'] })).toEqual(['pending', 'missing'])
  expect(await findWith('failing')).toEqual(['pending', 'lookup_failed'])
  expect(await findWith({ TXT: [`${value}0`, 'bell\x07'] })).toEqual([
    'pending',
    'other_value',
    `${value}0`,
    'bell?',
  ])
  expect(await storeAt(domain)).toBeUndefined()

  const inPieces = [`"${value.slice(0, 9)}`, `${value.slice(9)}" `]
  expect(await findWith({ TXT: ['v=spf1', inPieces] })).toEqual(['verified', 'found', 'v=spf1'])
  expect(await storeAt(domain)).toBe(shop.store.id)
  expect(await toldTo(shop)).toEqual({ notifications: [], mails: [] })
})

test('a check says where the name points', async () => {
  const shop = await openStore()
  const domain = await claim(shop)
  zone['old-host.test'] = { A: ['198.51.100.7'] }
  zone['via.test'] = { CNAME: TARGET }
  const findWith = async (records) => {
    zone[domain.domain] = records
    const { last_check } = await check(shop, domain)
    return [last_check.routing, ...last_check.other_targets]
  }

  expect(await findWith(undefined)).toEqual(['nowhere'])
  expect(await findWith('failing')).toEqual(['lookup_failed'])
  expect(await findWith({ CNAME: 'old-host.test' })).toEqual(['elsewhere', 'old-host.test'])
  expect(await findWith({ A: ['192.0.2.11'], AAAA: ['2001:db8::99'] })).toEqual(['elsewhere', '2001:db8::99'])
  expect(await findWith({ A: ['10.1.2.3'] })).toEqual(['elsewhere'])
  expect(await findWith({ CNAME: TARGET })).toEqual(['here'])
  expect(await findWith({ CNAME: 'via.test' })).toEqual(['here'])
  expect(await findWith({ A: ['192.0.2.10'], AAAA: ['2001:db8::11'] })).toEqual(['here'])
})

test('neither an outage nor a deleted record takes a live domain down, or gives it to a claimant', async () => {
  const [shop, claimant] = [await openStore(), await openStore()]
  const domain = await connect(shop)
  await ok(shop.owner.put(`/domains/${domain.id}/primary`))
  const rival = await claim(claimant, domain.domain)

  for (const [records, ownership] of [
    ['silent', 'lookup_failed'],
    ['failing', 'lookup_failed'],
    [undefined, 'missing'],
  ]) {
    Object.assign(zone, { [proofOf(domain).name]: records, [domain.domain]: records })
    expect(await Promise.all([check(shop, domain), check(claimant, rival)])).toMatchObject([
      { status: 'verified', is_primary: true, last_check: { ownership } },
      { status: 'pending', last_check: { ownership } },
    ])
  }
  expect(await storeAt(domain)).toBe(shop.store.id)
})

test('an unverified claim does not block the real owner', async () => {
  const [squatter, shop] = [await openStore(), await openStore()]
  const squatted = await claim(squatter)
  expect((await connect(shop, squatted.domain)).status).toBe('verified')
  expect((await check(squatter, squatted)).last_check.ownership).toBe('other_value')
  expect(await storeAt(squatted)).toBe(shop.store.id)
})

test('a domain changes hands once the old record is gone, and the old owner is told', async () => {
  const [seller, buyer] = [await openStore({ dashboard_language: 'en' }), await openStore()]
  const sold = await connect(seller)
  await ok(seller.owner.put(`/domains/${sold.id}/primary`))
  const bought = await claim(buyer, sold.domain)

  prove(sold, bought)
  expect(await check(buyer, bought)).toMatchObject({
    status: 'pending',
    last_check: { ownership: 'held_elsewhere' },
  })
  expect(await storeAt(sold)).toBe(seller.store.id)

  prove(bought)
  expect(await check(buyer, bought)).toMatchObject({ status: 'verified', is_primary: false })
  expect(await storeAt(sold)).toBe(buyer.store.id)
  expect(await reload(seller, sold)).toMatchObject({ status: 'lost', is_primary: false })
  expect((await seller.ctx.modules.ports.tenants.findStore({ id: seller.store.id })).primaryDomain).toBeNull()
  expect(await toldTo(seller)).toEqual({
    notifications: ['store domains.notifications.lost'],
    mails: [`${sold.domain} no longer shows ${seller.store.name}`],
  })
  expect(
    await buyer.ctx.db.execute(sql`select id from email_logs where template like 'domains.%'`),
  ).toHaveLength(0)

  prove(sold)
  expect((await check(seller, sold)).status).toBe('verified')
  expect((await reload(buyer, bought)).status).toBe('lost')
})

test('a closed store loses its primary domain in the same way', async () => {
  const [closed, buyer] = [await openStore(), await openStore()]
  const sold = await connect(closed)
  await ok(closed.owner.put(`/domains/${sold.id}/primary`))
  await setStoreOpen(closed, false)

  expect((await connect(buyer, sold.domain)).status).toBe('verified')
  await setStoreOpen(closed, true)
  expect((await closed.ctx.modules.ports.tenants.findStore({ id: closed.store.id })).primaryDomain).toBeNull()
  expect((await toldTo(closed)).notifications).toEqual(['merchant domains.notifications.lost'])
})

test('of two stores that prove a domain at once, one gets it', async () => {
  const shops = [await openStore(), await openStore()]
  const first = await claim(shops[0])
  const claims = [first, await claim(shops[1], first.domain)]
  prove(...claims)
  const checked = await Promise.all(shops.map((shop, index) => check(shop, claims[index])))
  expect(checked.map(({ last_check }) => last_check.ownership).sort()).toEqual(['found', 'held_elsewhere'])
})

test('no transaction is open during a lookup, and a domain that is removed meanwhile stays removed', async () => {
  const shop = await openStore()
  const domain = await claim(shop)
  prove(domain)
  let open: unknown
  world.onQuestion = async ({ type }) => {
    if (type !== 'TXT' || open) return
    open = await acrossStores().execute(
      sql`select pid from pg_stat_activity where datname = current_database() and state = 'idle in transaction'`,
    )
    await ok(shop.owner.delete(`/domains/${domain.id}`))
  }
  expect(await outcome(shop.owner.post(`/domains/${domain.id}/verify`))).toBe('404 DOMAIN_NOT_FOUND')
  expect(open).toHaveLength(0)
  expect(await storeAt(domain)).toBeUndefined()
})

test('checks on demand are limited for each store', async () => {
  const [shop, other] = [await openStore(), await openStore()]
  const domain = await claim(shop)
  for (let count = 0; count < 20; count++) await check(shop, domain)

  const fromElsewhere = shop.owner.with({ 'x-forwarded-for': '192.0.2.99' })
  expect(await outcome(fromElsewhere.post(`/domains/${domain.id}/verify`))).toBe('429 RATE_LIMIT_EXCEEDED')
  expect((await connect(other)).status).toBe('verified')
})
