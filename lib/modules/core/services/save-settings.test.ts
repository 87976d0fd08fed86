import { eq } from 'drizzle-orm'
import { beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { acrossStores } from '@/db/system'
import { createApi } from '@/lib/api/create-api'
import { messages } from '@/lib/generated/messages'
import { modules, operations } from '@/lib/generated/modules'
import { systemContext, transaction } from '@/lib/kernel/context'
import { processState } from '@/lib/kernel/process-state'
import { createRegistry } from '@/lib/kernel/registry'
import { defineSetting } from '@/lib/kernel/settings'
import { client, ok, outcome, problems } from '@/test/client'
import { signIn, superAdmin } from '@/test/factories'
import { withOwnDatabase } from '@/test/own-database'
import { auditLog, storedSettings } from '../schema'
import { staffNotice } from '../settings'
import { saveSettings } from './save-settings'

withOwnDatabase()

// Public by mistake, which must not matter.
const relay = defineSetting({ key: 'relay', category: 'mail', type: 'secret', default: '', isPublic: true })
const length = defineSetting({
  key: 'password_length',
  category: 'security',
  type: 'integer',
  default: 8,
  min: 8,
  max: 64,
})
const registry = createRegistry([
  ...modules.all,
  { code: 'extra', version: '1.0.0', tier: 'core', settings: [relay, length] },
])
const text = (label) => ({ label, hint: label })
beforeAll(() => {
  messages.en.extra = { settings: { relay: text('Relay'), password_length: text('Password length') } }
  return () => delete messages.en.extra
})

const app = createApi(registry, operations)
const system = () => systemContext(registry)
const SECRET = 'hunter2-of-the-relay'
let admin: ReturnType<typeof client>

beforeEach(async () => {
  admin ??= await signIn(client('admin', {}, app), (await superAdmin()).user.email)
  await acrossStores().delete(storedSettings)
  processState('settings', () => ({})).until = 0
})

test('settings are listed by category, with their defaults', async () => {
  const { settings, total } = await ok(admin.get('/settings?category=maintenance'))
  expect(total).toBe(2)
  expect(settings[0]).toMatchObject({
    key: 'maintenance_mode',
    label: 'Maintenance mode',
    type: 'boolean',
    value: false,
    is_set: false,
    is_public: true,
  })
  expect(await problems(admin.get('/settings?category=other'))).toEqual({ category: 'not_a_choice' })
})

test('a setting is changed, read, and put back to its default', async () => {
  expect(await ok(admin.put('/settings/password_length', { value: 12 }))).toMatchObject({
    value: 12,
    is_set: true,
  })
  expect(await length.read(system())).toBe(12)
  expect(await ok(admin.delete('/settings/password_length'))).toMatchObject({ value: 8, is_set: false })
  expect(await length.read(system())).toBe(8)
})

test.each(['12', 'true', 'null', '{"encrypted":"x"}', "'; --"])('the text %s stays text', async (value) => {
  await ok(admin.put('/settings/staff_notice', { value }))
  expect((await ok(admin.get('/settings/staff_notice'))).value).toBe(value)
  expect(await staffNotice.read(system())).toBe(value)
})

test('bad values are refused at their keys, and nothing is saved', async () => {
  const settings = {
    staff_notice: 'Fine',
    password_length: 3,
    maintenance_mode: 'yes',
    relay: null,
    absent: 1,
  }
  expect(await problems(admin.put('/settings', { settings }))).toEqual({
    'settings.password_length': 'too_small',
    'settings.maintenance_mode': 'wrong_type',
    'settings.relay': 'empty',
    'settings.absent': 'unknown_setting',
  })
  expect(await problems(admin.put('/settings/staff_notice', {}))).toEqual({ value: 'missing' })
  expect(await acrossStores().$count(storedSettings)).toBe(0)
  for (const method of ['GET', 'PUT', 'DELETE']) {
    const body = method === 'PUT' ? { value: 1 } : undefined
    expect(await outcome(admin.send(method, '/settings/absent', body))).toBe('404 SETTING_NOT_FOUND')
  }
})

test('only public settings are public, and a secret never is', async () => {
  await ok(
    admin.put('/settings', {
      settings: { staff_notice: 'Internal', maintenance_message: 'Soon', relay: SECRET },
    }),
  )
  const { settings } = await ok(client('platform', {}, app).get('/settings'))
  expect(settings).toMatchObject({ maintenance_mode: false, maintenance_message: 'Soon' })
  expect(settings).not.toHaveProperty('staff_notice')
  expect(settings).not.toHaveProperty('relay')
})

test('a secret is usable by its module, and in no reply, row or audit entry', async () => {
  const replies = [
    await ok(admin.put('/settings', { settings: { relay: `old-${SECRET}` } })),
    await ok(admin.put('/settings/relay', { value: SECRET })),
    await ok(admin.get('/settings')),
  ]
  expect(replies[1]).toMatchObject({ value: null, is_set: true, is_public: false })
  expect(await relay.read(system())).toBe(SECRET)
  const rows = [
    await acrossStores().select().from(storedSettings),
    await acrossStores().select().from(auditLog),
  ]
  expect(JSON.stringify([replies, rows])).not.toContain(SECRET)

  await ok(admin.put('/settings/relay', { value: '' }))
  expect(await relay.read(system())).toBe('')
  const { entries } = await ok(admin.get('/audit?action=setting&limit=3'))
  const [label, time] = ['Relay › Stored on', expect.stringMatching(/^\d{4}-/)]
  expect(entries.map((entry) => entry.changes)).toMatchObject([
    [{ label, before: time, after: null }],
    [{ label, before: time, after: time }],
    [{ label, before: null, after: time }],
  ])
})

test('a change is audited with before, after and address', async () => {
  await ok(admin.put('/settings', { settings: { password_length: 10, staff_notice: '' } }))
  await ok(admin.delete('/settings/password_length'))
  const address = admin.headers['x-forwarded-for']
  expect((await ok(admin.get('/audit?limit=2'))).entries).toMatchObject([
    { action: 'setting.reset', address, changes: [{ label: 'Password length', before: 10, after: 8 }] },
    { action: 'setting.updated', address, before: { password_length: 8 }, after: { password_length: 10 } },
  ])
})

test('a secret that cannot be decrypted counts as not set, is reported once, and can be replaced', async () => {
  await acrossStores()
    .insert(storedSettings)
    .values({ key: 'relay', value: { encrypted: '00000000.a.b.c' } })
  const error = vi.fn()
  for (const _ of [1, 2]) {
    processState('settings', () => ({})).until = 0
    expect(await relay.read({ ...system(), log: { error } })).toBe('')
  }
  expect(error).toHaveBeenCalledOnce()
  expect(await ok(admin.get('/settings/relay'))).toMatchObject({ is_set: true, is_unreadable: true })
  expect(await ok(admin.put('/settings/relay', { value: SECRET }))).toMatchObject({ is_unreadable: false })
})

test('a write shows at once after its commit, though the old value was read meanwhile', async () => {
  await transaction(system(), async (ctx) => {
    await saveSettings(ctx, { staff_notice: 'New' })
    expect(await staffNotice.read(ctx)).toBe('New')
    expect(await staffNotice.read(system())).toBe('')
  })
  expect(await staffNotice.read(system())).toBe('New')
})

test('a value that is rolled back is never served, and the cache then works again', async () => {
  const attempt = transaction(system(), async (ctx) => {
    await saveSettings(ctx, { staff_notice: 'Never' })
    throw new Error(await staffNotice.read(ctx))
  })
  await expect(attempt).rejects.toThrow('Never')
  const values = await registry.ports.settings(system())
  expect(values).toEqual({})
  expect(await registry.ports.settings(system())).toBe(values)
})

test('another instance’s write shows within two seconds', async () => {
  await saveSettings(system(), { staff_notice: 'Here' })
  expect(await staffNotice.read(system())).toBe('Here')
  await acrossStores()
    .update(storedSettings)
    .set({ value: 'There' })
    .where(eq(storedSettings.key, 'staff_notice'))
  await expect.poll(() => staffNotice.read(system()), { timeout: 2000 }).toBe('There')
})
