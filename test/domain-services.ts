import { sql } from 'drizzle-orm'
import { afterAll, beforeAll } from 'vitest'
import { acrossStores } from '@/db/system'
import { config, variables } from '@/lib/modules/domains/config'
import { ok } from './client'
import { startDnsServer } from './dns-server'
import { unique } from './factories'
import { withOwnDatabase } from './own-database'
import { startVercelStandIn } from './vercel-stand-in'

export const TARGET = 'shops.platform.test'

export const proofOf = (domain) => domain.records.find(({ purpose }) => purpose === 'ownership')

export const setStoreOpen = ({ store }, isOpen) =>
  acrossStores().execute(sql`update stores set is_active = ${isOpen} where id = ${store.id}`)

/** What a store's owner has heard about domains: notifications by surface and key, and mails by subject. */
export async function toldTo({ user }) {
  const texts = async (query) => (await acrossStores().execute(query)).map(({ text }) => text)
  return {
    notifications: await texts(sql`
      select surface || ' ' || message as text from notifications
      where user_id = ${user.id} and message like 'domains.%' order by id`),
    mails: await texts(sql`
      select subject as text from email_logs
      where recipient = ${user.email} and template like 'domains.%' order by id`),
  }
}

/**
 * Gives a test file a DNS server, and if it wants one a stand-in for Vercel. It gets a database too, so that
 * no other file's worker runs its jobs without them.
 */
export function withDomainServices({ vercel = false } = {}) {
  withOwnDatabase()
  const zone = { [TARGET]: { A: ['192.0.2.10'], AAAA: ['2001:db8::10'] } }

  const world = {
    zone,
    vercel: undefined,
    /** Runs before the DNS server answers a question. */
    onQuestion: undefined,
    claim: (shop, domain = `${unique('www')}.example.test`) => ok(shop.owner.post('/domains', { domain })),
    check: (shop, { id }) => ok(shop.owner.post(`/domains/${id}/verify`)),
    reload: (shop, { id }) => ok(shop.owner.get(`/domains/${id}`)),
    /** Leaves the TXT records of just these claims on one name. */
    prove(...claims) {
      zone[proofOf(claims[0]).name] = { TXT: claims.map((claim) => proofOf(claim).value) }
    },
    async connect(shop, name?) {
      const claim = await world.claim(shop, name)
      world.prove(claim)
      zone[claim.domain] = { CNAME: TARGET }
      return world.check(shop, claim)
    },
  }

  let [dns, before] = []
  beforeAll(async () => {
    dns = await startDnsServer(async (question) => {
      await world.onQuestion?.(question)
      return zone
    })
    world.vercel = vercel ? await startVercelStandIn() : undefined
    before = { ...config() }
    const given = {
      CNAME_TARGET: TARGET,
      IP_ADDRESSES: '192.0.2.11,2001:DB8:0::11',
      DNS_SERVERS: dns.address,
    }
    Object.assign(
      config(),
      { VERCEL_TOKEN: undefined },
      variables.parse({ ...given, ...world.vercel?.variables }),
    )
  })
  afterAll(async () => {
    Object.assign(config(), before)
    await Promise.all([dns.close(), world.vercel?.close()])
  })
  return world
}
