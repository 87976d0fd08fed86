import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { modules } from '@/lib/generated/modules'
import { openStore, system } from '@/test/factories'
import { transaction } from './context'
import { defineEvent } from './events'
import { personalMenu } from './menus'
import { enabledCodes, inDependencyOrder, switchingTogether } from './module-graph'
import { defineProviderPoint, gatherForDisplay } from './providers'
import { createRegistry } from './registry'

const optional = (code, requires = [], rest = {}) => ({ code, tier: 'optional', requires, ...rest })
const CHAIN = [
  optional('cart', ['catalog']),
  optional('catalog', ['stock']),
  optional('stock'),
  optional('blog'),
]

test('modules come after those that they require', () => {
  expect(inDependencyOrder(CHAIN).map(({ code }) => code)).toEqual(['blog', 'stock', 'catalog', 'cart'])
})

test.each([
  [[optional('a', ['b']), optional('b', ['a'])], 'a → b → a'],
  [[optional('a', ['gone'])], 'Module a requires gone'],
  [[{ code: 'a', tier: 'core', requires: ['b'] }, optional('b')], 'Core module a cannot require b'],
])('an impossible set of modules is refused (%#)', (set, message) => {
  expect(() => inDependencyOrder(set)).toThrow(message)
})

test('switching on takes requirements along, and switching off takes dependants', () => {
  expect(switchingTogether(CHAIN, 'catalog', true)).toEqual(['catalog', 'stock'])
  expect(switchingTogether(CHAIN, 'stock', false)).toEqual(['cart', 'catalog', 'stock'])
})

test('a module is off while something that it requires is, whatever was chosen for it', () => {
  expect([...enabledCodes(inDependencyOrder(CHAIN), { stock: false, cart: true })]).toEqual(['blog'])
})

test('a provider that fails to display is left out, and the others are shown', async () => {
  const point = defineProviderPoint('example')
  const providers = [
    point.provide(() => Promise.reject(new Error('broken'))),
    point.provide(async () => ['shown']),
  ]
  const ctx = { ...system(), modules: createRegistry([...modules.all, optional('extra', [], { providers })]) }
  expect(await gatherForDisplay(ctx, point, (provider) => provider())).toEqual(['shown'])
})

test('a menu holds what the person may open in the modules that are on', async () => {
  const { ctx } = await openStore()
  const actor = { kind: 'user', permissions: ['orders.view', 'products.view'] }
  const paths = (moduleChoices) =>
    personalMenu({ ...ctx, actor, platform: { ...ctx.platform, moduleChoices } }, 'store').map(
      ({ path }) => path,
    )
  expect(paths({})).toEqual(['', '/orders', '/products', '/categories'])
  expect(paths({ catalog: false })).toEqual(['', '/orders'])
})

test('an event’s handlers are queued with the commit, and not at all after a rollback', async () => {
  const event = defineEvent('example.happened')
  const jobs = [event.handle('extra:handler', async () => {})]
  const shop = await openStore()
  const ctx = { ...shop.ctx, modules: createRegistry([...modules.all, optional('extra', [], { jobs })]) }

  await transaction(ctx, (inner) => event.publish(inner, 'kept'))
  const rolledBack = transaction(ctx, (inner) =>
    event.publish(inner, 'lost').then(() => Promise.reject(new Error('no'))),
  )
  await expect(rolledBack).rejects.toThrow('no')

  const queued = await acrossStores().execute(
    sql`select payload from graphile_worker._private_jobs where payload->>'task' = 'extra:handler'`,
  )
  expect(queued.map(({ payload }) => payload)).toEqual([
    { task: 'extra:handler', storeId: shop.store.id, payload: 'kept' },
  ])
})

test('jobs and permissions have names of their own', () => {
  const jobs = modules.all.flatMap(({ code, jobs = [] }) => jobs.map(({ name }) => [code, name]))
  const permissions = modules.all.flatMap((module) => Object.values(module.permissions ?? {}).flat())
  expect(jobs.filter(([code, name]) => !name.startsWith(`${code}:`))).toEqual([])
  expect(new Set(jobs.map(String)).size).toBe(jobs.length)
  expect(new Set(permissions).size).toBe(permissions.length)
})
