import { sql } from 'drizzle-orm'
import { afterEach, expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { transaction } from '@/lib/kernel/context'
import { providersOf } from '@/lib/kernel/providers'
import { storeRemoval } from '@/lib/modules/contracts'
import { ok, outcome } from '@/test/client'
import { withDomainServices } from '@/test/domain-services'
import { openStore, system } from '@/test/factories'
import { addVerifiedDomain } from './add-verified-domain'
import { vercelSync } from './sync-with-vercel'

const world = withDomainServices({ vercel: true })
const { claim, check, connect, reload } = world

afterEach(() => {
  world.vercel.intercept = undefined
})

/** Runs every job, those that wait for a retry included. */
async function work() {
  await acrossStores().execute(
    sql`select graphile_worker.reschedule_jobs(array(select id from graphile_worker.jobs), run_at => now())`,
  )
  await drainJobs(modules)
}

const isOnVercel = ({ domain }) => world.vercel.domains.has(domain)

test('a domain goes to Vercel once it is verified, and leaves when it is removed', async () => {
  const shop = await openStore()
  const [pending, domain] = [await claim(shop), await connect(shop)]
  expect(domain).toMatchObject({ vercel: { status: 'queued' }, is_reachable: false })

  await work()
  await vercelSync.run(system(), domain)
  expect([isOnVercel(pending), isOnVercel(domain)]).toEqual([false, true])
  expect(await reload(shop, domain)).toMatchObject({ vercel: { status: 'ready' }, is_reachable: true })

  await ok(shop.owner.delete(`/domains/${domain.id}`))
  await work()
  expect(isOnVercel(domain)).toBe(false)
  await expect(vercelSync.run(system(), domain)).resolves.toBeUndefined()
})

test('the merchant sees Vercel’s challenge until it is met', async () => {
  const shop = await openStore()
  const domain = await connect(shop)
  world.vercel.challenged.add(domain.domain)
  await work()

  const challenged = await reload(shop, domain)
  expect(challenged.vercel).toEqual({ status: 'challenged', error: 'The TXT record is missing.' })
  expect(challenged.records.at(-1)).toEqual({
    purpose: 'vercel',
    type: 'TXT',
    name: `_vercel.${domain.domain}`,
    value: `vc-domain-verify=${domain.domain}`,
  })
  expect(await outcome(shop.owner.put(`/domains/${domain.id}/primary`))).toBe('400 DOMAIN_NOT_REACHABLE')

  world.vercel.challenged.delete(domain.domain)
  await check(shop, domain)
  await work()
  expect(await reload(shop, domain)).toMatchObject({
    vercel: { status: 'ready', error: null },
    records: domain.records,
  })
})

test('the merchant sees why Vercel refuses a domain', async () => {
  const shop = await openStore()
  const domain = await connect(shop)
  world.vercel.taken.add(domain.domain)
  await work()
  expect((await reload(shop, domain)).vercel).toEqual({
    status: 'failed',
    error: 'Another project has this domain.',
  })
})

test('while Vercel fails, adding and removing are retried', async () => {
  const shop = await openStore()
  const domain = await connect(shop)
  const workWith = async (failure) => {
    world.vercel.intercept = () => failure
    await work()
  }

  await workWith('hang up')
  expect((await reload(shop, domain)).vercel).toEqual({ status: 'failed', error: null })
  await workWith(429)
  expect((await reload(shop, domain)).vercel).toEqual({ status: 'failed', error: 'The stand-in is failing.' })
  await workWith(undefined)
  expect((await reload(shop, domain)).vercel.status).toBe('ready')

  await check(shop, domain)
  await workWith(500)
  expect((await reload(shop, domain)).vercel.status).toBe('ready')
  await workWith(undefined)

  await ok(shop.owner.delete(`/domains/${domain.id}`))
  await workWith(503)
  expect(isOnVercel(domain)).toBe(true)
  await workWith(undefined)
  expect(isOnVercel(domain)).toBe(false)
})

test('a removal that is under way does not take the domain from its next store', async () => {
  const [seller, buyer] = [await openStore(), await openStore()]
  const sold = await connect(seller)
  await work()
  await ok(seller.owner.delete(`/domains/${sold.id}`))

  // The buyer's own job comes and goes before Vercel acts on the removal.
  world.vercel.intercept = async ({ method }) => {
    if (method !== 'DELETE') return
    await connect(buyer, sold.domain)
    await drainJobs(modules)
  }
  await work()
  await work()
  expect((await ok(buyer.owner.get('/domains'))).domains).toMatchObject([{ vercel: { status: 'ready' } }])
  expect(isOnVercel(sold)).toBe(true)
})

test('a deleted store’s domains leave Vercel, but not those that it only claimed', async () => {
  const [shop, neighbour] = [await openStore(), await openStore()]
  const vouched = { domain: await addVerifiedDomain(shop.ctx, 'vouched.example.test') }
  const neighbours = await connect(neighbour)
  await claim(shop, neighbours.domain)
  await work()
  expect(isOnVercel(vouched)).toBe(true)

  await transaction(shop.ctx, async (ctx) => {
    for (const provider of providersOf(ctx, storeRemoval)) await provider(ctx)
    await acrossStores(ctx).execute(sql`delete from stores where id = ${ctx.store.id}`)
  })
  await work()
  expect([isOnVercel(vouched), isOnVercel(neighbours)]).toEqual([false, true])
})

test('the platform’s own host is never taken off the project', async () => {
  world.vercel.domains.set('www.localhost', true)
  await vercelSync.run(system(), { domain: 'www.localhost' })
  expect(isOnVercel({ domain: 'www.localhost' })).toBe(true)
})
