import { sql } from 'drizzle-orm'
import { beforeAll, describe, expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { modules, operations } from '@/lib/generated/modules'
import { transaction } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { ADMIN_ACCESS, permissionCatalog } from '@/lib/kernel/permissions'
import { updateAdminRole } from '@/lib/modules/tenancy/services/admin-roles'
import { updateStoreRole } from '@/lib/modules/tenancy/services/store-roles'
import { openCall } from '@/lib/operations/open-call'
import { runOperation } from '@/lib/operations/run-operation'
import { client, ok, outcome } from '../client'
import { withDomainServices } from '../domain-services'
import { newPlatform, openStore, platformAdmin, signIn, superAdmin, system } from '../factories'
import { aimAt } from './requests'
import { createVictim, MARK } from './victim'

// It gives this file a database of its own, so that any change in it is one that a call below made.
withDomainServices()

const SIGNED_OUT = '401 INVALID_TOKEN'
const codesOf = (scope) => permissionCatalog({ modules }, scope).map(({ code }) => code)
const [guarded, open] = [false, true].map((isPublic) =>
  Object.entries(operations).filter(([, { permission }]) => (permission === 'public') === isPublic),
)

let [victim, people, everything] = []

/** One hash for each table. */
const fingerprint = async () => (await acrossStores().execute(everything))[0]

async function revoked(caller) {
  await ok(caller.post('/auth/logout'))
  return caller
}

beforeAll(async () => {
  victim = await createVictim()
  const [otherPlatform, { store, user }] = [await newPlatform(), victim]
  const other = await openStore({ platform_id: otherPlatform.id })
  people = {
    staff: await victim.staff(codesOf('store')),
    admin: await platformAdmin([store.platform.id], codesOf('admin')),
    neighbour: await victim.customer(),
    rivals: {
      admin: await platformAdmin([otherPlatform.id], codesOf('admin')),
      merchant: await signIn(client('merchant'), other.user.email),
      store: other.owner,
      storefront: await other.customer(),
    },
    revoked: {
      admin: await revoked(await superAdmin()),
      merchant: await revoked(await signIn(client('merchant'), user.email)),
      store: await revoked(await signIn(client('store'), user.email, { store_code: store.code })),
      storefront: await revoked(await signIn(victim.guest(), `${MARK}@example.com`)),
    },
  }
  const tables = await acrossStores().execute(sql`
    select format('%I.%I', schemaname, tablename) as name from pg_tables where schemaname in ('public', 'graphile_worker')`)
  const hashOf = ({ name }) =>
    `(select md5(string_agg(t::text, '' order by t::text)) from ${name} t) as "${name}"`
  everything = sql.raw(`select ${tables.map(hashOf).join(', ')}`)
})

/** Someone's token, at the victim's store. */
function holding(surface, { headers: { authorization } }) {
  const atStore =
    surface === 'storefront' ? victim.guest() : client(surface, { 'x-store-code': victim.store.code })
  return authorization ? atStore.with({ authorization }) : atStore
}

/** A member of the victim's staff, or an admin of its platform, who has every permission but one. */
async function lacking(surface, permission) {
  const permissions = codesOf(surface).filter((code) => code !== permission)
  if (surface === 'store') await updateStoreRole(victim.ctx, { id: people.staff.role.id, permissions })
  else await updateAdminRole(system(), { id: people.admin.role.id, permissions })
  return surface === 'store' ? people.staff : people.admin
}

/** Each is [who, their client, the answer]. */
function* strangers({ surface, permission }, { namesVictim }) {
  const { rightful } = victim
  yield ['nobody', () => holding(surface, client(surface)), SIGNED_OUT]
  yield ['a revoked session', () => holding(surface, people.revoked[surface]), SIGNED_OUT]
  for (const audience of Object.keys(rightful).filter((other) => other !== surface)) {
    yield [
      audience === 'storefront' ? 'a shopper' : `a token for ${audience}`,
      () => holding(surface, rightful[audience]),
      SIGNED_OUT,
    ]
  }
  if (surface !== 'store') yield ['staff', () => holding(surface, people.staff), SIGNED_OUT]
  if (surface === 'admin')
    yield ['an admin without admin:access', () => lacking(surface, ADMIN_ACCESS), '403 ADMIN_REQUIRED']
  if (permission !== 'signed-in')
    yield [
      'someone without the permission',
      () => lacking(surface, permission),
      '403 INSUFFICIENT_PERMISSIONS',
    ]
  if (surface === 'store' || surface === 'storefront') {
    yield [
      'another store’s owner or shopper, at this store',
      () => holding(surface, people.rivals[surface]),
      SIGNED_OUT,
    ]
  }
  if (!namesVictim) return
  const isForSuperAdmins =
    surface === 'admin' && permission !== 'signed-in' && !codesOf('admin').includes(permission)
  yield [
    'another store’s owner or platform’s admin, by id',
    () => people.rivals[surface],
    isForSuperAdmins ? /^403 INSUFF/ : /^404 /,
  ]
  if (surface === 'storefront') yield ['another shopper, by id', () => people.neighbour, /^404 /]
}

/** How the call ends for the one who may make it. It is rolled back. */
async function rightfulOutcome(operation, input) {
  const { surface } = operation
  const site = surface === 'storefront' ? { mode: 'path', code: victim.store.code } : undefined
  const call = await openCall(modules, {
    surface,
    site,
    headers: new Headers(victim.rightful[surface].headers),
    writes: true,
  })
  const ending = await transaction(call.ctx, async (ctx) => {
    await runOperation({ ...call, ctx }, operation, () => input, { counted: false })
    throw 'done'
  }).catch((thrown) => thrown)
  return isAppError(ending) ? `${ending.status} ${ending.code} ${JSON.stringify(ending.details)}` : ending
}

describe.each(guarded)('%s', (id, operation) => {
  test('refuses every wrong caller, and changes nothing', async () => {
    const request = aimAt(victim, id, operation)
    // Without this, a mistyped id or a bad input would pass for a refusal.
    expect(await rightfulOutcome(operation, request.input)).toMatch(/^(done|400|409)/)

    const callers = [...strangers(operation, request)]
    for (const [who, find, answer] of callers) {
      const [caller, before] = [await find(), await fingerprint()]
      expect(await outcome(request.send(caller)), who).toMatch(answer)
      expect(await fingerprint(), who).toEqual(before)
    }

    if (operation.method !== 'GET') return
    const reply = await request.send(people.rivals[operation.surface])
    expect(JSON.stringify(reply.body), 'what a rival reads').not.toContain(MARK)
  })
})

test('every write on a dashboard says how it is audited', () => {
  const isWrite = ({ surface, method }) =>
    method !== 'GET' && ['admin', 'merchant', 'store'].includes(surface)
  expect(
    guarded.filter(([, operation]) => isWrite(operation) && operation.audit === undefined).map(([id]) => id),
  ).toEqual([])
})

test('on the dashboards, only the ways in are public', () => {
  const paths = open
    .filter(([, { surface }]) => surface !== 'storefront' && surface !== 'platform')
    .map(([, { path }]) => path)
  expect([...new Set(paths)].sort()).toEqual([
    '/auth/forgot-password',
    '/auth/login',
    '/auth/login/totp',
    '/auth/login/{provider}',
    '/auth/providers',
    '/auth/reset-password',
    '/language/set',
    '/team/invitations/accept',
    '/team/invitations/offer',
  ])
})
