import { expect, test } from 'vitest'
import { z } from 'zod'
import { api } from '@/lib/api/app'
import { createApi } from '@/lib/api/create-api'
import { modules } from '@/lib/generated/modules'
import { operationsOf } from '@/lib/operations/operation'
import { client, ok, outcome } from '@/test/client'
import { openStore, signIn, superAdmin } from '@/test/factories'
import { withOwnDatabase } from '@/test/own-database'

withOwnDatabase()

const webhook = operationsOf(
  'core',
  'platform',
)({
  route: 'POST /hook',
  summary: 'Stands in for a payment webhook',
  permission: 'public',
  duringMaintenance: true,
  input: z.object({}),
  output: z.object({}),
  handler: async () => ({}),
})

test('maintenance mode answers 503 to all but admins and webhooks, from the moment it is on until it is off', async () => {
  const [admin, shop] = [await superAdmin(), await openStore()]
  const portal = await signIn(client('merchant'), shop.user.email)
  const calls = () => [
    shop.guest().get('/products'),
    shop.owner.post('/products', { title: 'Mug', price: 5 }),
    portal.get('/merchants'),
  ]

  await ok(admin.put('/settings/maintenance_mode', { value: true }))
  for (const { status, body, headers } of await Promise.all(calls())) {
    expect([status, body.error_code, headers.get('retry-after')]).toEqual([503, 'MAINTENANCE_MODE', '60'])
  }
  expect(await outcome((await superAdmin()).get('/stores'))).toBe('200')
  expect(await outcome(client('platform', {}, createApi(modules, { webhook })).post('/hook'))).toBe('200')
  expect((await api.request('/health')).status).toBe(200)
  expect((await ok(client('platform').get('/settings'))).settings.maintenance_mode).toBe(true)

  await ok(admin.put('/settings/maintenance_mode', { value: false }))
  expect(await Promise.all(calls().map(outcome))).toEqual(['200', '201', '200'])
  expect((await ok(shop.owner.get('/products'))).total).toBe(1)
})
