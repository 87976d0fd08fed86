import { afterEach, expect, test, vi } from 'vitest'
import { modules } from '@/lib/generated/modules'
import { drainJobs } from '@/lib/jobs/worker'
import { ok } from '@/test/client'
import { toldTo, withDomainServices } from '@/test/domain-services'
import { openStore, system } from '@/test/factories'
import demo from '../demo'
import { checkDomain } from './check-domain'
import { expireClaims, queueDueChecks } from './run-schedule'

const world = withDomainServices()
const { claim, connect, prove, reload } = world

afterEach(() => {
  world.onQuestion = undefined
})

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000]

const later = (ms, ctx = system()) => {
  const now = new Date(Date.now() + ms)
  return { ...ctx, now: () => now }
}

async function runChecks(ms) {
  await queueDueChecks(later(ms))
  await drainJobs(modules)
}

test('the schedule verifies a claim when it is due, and tells the owner once', async () => {
  const shop = await openStore({ dashboard_language: 'de' })
  const domain = await claim(shop, 'bücher.example.test')
  prove(domain)

  await runChecks(MINUTE)
  expect((await reload(shop, domain)).last_check).toBeNull()
  await runChecks(3 * MINUTE)
  expect((await reload(shop, domain)).status).toBe('verified')
  await runChecks(2 * DAY)
  expect(await toldTo(shop)).toEqual({
    notifications: ['store domains.notifications.verified'],
    mails: ['bücher.example.test ist bestätigt'],
  })
})

test('the longer a claim has waited, the less often it is checked', async () => {
  const shop = await openStore()
  const minutesToNext = async ({ id }, age) => {
    const { last_check, next_check_at } = await checkDomain(later(age, shop.ctx), id)
    return Math.round((Date.parse(next_check_at) - Date.parse(last_check.at)) / MINUTE)
  }
  const domain = await claim(shop)
  expect(await minutesToNext(domain, 0)).toBe(2)
  expect(await minutesToNext(domain, HOUR)).toBe(15)
  expect(await minutesToNext(domain, 5 * DAY)).toBe(6 * 60)
  expect(await minutesToNext(await connect(shop), 0)).toBe(24 * 60)
})

test('a due check is queued once, and the demo’s domains never', async () => {
  const shop = await openStore()
  await demo.store({ ...shop.ctx, store: { ...shop.store, code: 'atelier' } })
  const { domain } = await claim(shop)
  world.onQuestion = vi.fn()

  await queueDueChecks(later(30 * DAY))
  await runChecks(30 * DAY)
  const asked = world.onQuestion.mock.calls.map(([{ name }]) => name)
  expect(asked.filter((name) => name === `_stoa.${domain}`)).toHaveLength(1)
  expect(asked.filter((name) => name.endsWith('.example'))).toEqual([])
})

test('a claim expires after two weeks, and a verified domain never does', async () => {
  const shop = await openStore()
  const [verified] = [await connect(shop), await claim(shop)]
  const remaining = async () => (await ok(shop.owner.get('/domains'))).domains

  await expireClaims(later(13 * DAY))
  expect(await remaining()).toHaveLength(2)
  await expireClaims(later(15 * DAY))
  expect(await remaining()).toEqual([verified])
  expect(await toldTo(shop)).toEqual({ notifications: ['store domains.notifications.expired'], mails: [] })
})
