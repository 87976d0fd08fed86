import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { ADDRESS, countQueries, openStore, PASSWORD, signIn, unique } from '@/test/factories'
import { mailedToken, mailsTo } from '@/test/mail'
import { findCustomer } from './customer-accounts'
import { importCustomers } from './import-customers'

async function importing() {
  const shop = await openStore()
  const email = `${unique('ada')}@example.com`
  const whole = {
    firstName: 'Ada',
    lastName: 'Weis',
    phone: '+352 1',
    tags: ['vip', 'B2B'],
    address: ADDRESS,
    acceptsMarketing: true,
  }
  const run = async (draft = whole, dryRun = false) =>
    (await importCustomers(shop.ctx, [{ email, ...draft }], { dryRun }))[0]
  const stored = async () => ok(shop.owner.get(`/customers/${(await findCustomer(shop.ctx, email)).id}`))
  async function claim() {
    await ok(shop.guest().post('/auth/forgot-password', { email }))
    await ok(
      shop.guest().post('/auth/reset-password', { token: await mailedToken(email), new_password: PASSWORD }),
    )
    return signIn(shop.guest(), email)
  }
  return { ...shop, email, whole, run, stored, claim }
}

test('a customer is created quietly, and importing again duplicates nothing', async () => {
  const { ctx, email, whole, run, stored } = await importing()
  expect((await run(whole, true)).outcome).toBe('created')
  expect(await findCustomer(ctx, email)).toBeUndefined()
  expect((await run()).outcome).toBe('created')
  expect(await run({ ...whole, address: { ...ADDRESS, city: 'LUXEMBOURG' } })).toEqual({
    outcome: 'unchanged',
    changes: [],
  })

  expect(await stored()).toMatchObject({
    first_name: 'Ada',
    tags: ['b2b', 'vip'],
    addresses: [{ ...ADDRESS, is_default: true }],
    consents: [{ is_given: true, source: 'import' }],
  })
  expect(await mailsTo(email)).toEqual([])
})

test('what a draft lacks stays, and null clears', async () => {
  const { run, stored } = await importing()
  await run()
  expect(await run({ phone: null })).toEqual({
    outcome: 'updated',
    changes: [{ field: 'phone', before: '+352 1', after: null }],
  })
  expect(await stored()).toMatchObject({ last_name: 'Weis', phone: null, tags: ['b2b', 'vip'] })
})

test('only the mailbox opens an imported account, which keeps its consent', async () => {
  const { guest, email, run, stored, claim } = await importing()
  await run()
  const stranger = { email, password: PASSWORD, first_name: 'Eve', last_name: 'X' }
  expect(await outcome(guest().post('/auth/register', stranger))).toBe('400 ACCOUNT_AWAITS_PASSWORD')
  await expect(signIn(guest(), email)).rejects.toThrow('INVALID_CREDENTIALS')
  expect((await stored()).marketing).toBe('unconfirmed')

  await claim()
  expect((await stored()).marketing).toBe('subscribed')
})

test('whoever registered an email without confirming it learns no address or phone number', async () => {
  const { customer, email, run, stored, claim } = await importing()
  await customer(email)
  expect((await run()).problem).toBe('unconfirmed_account')
  expect(await stored()).toMatchObject({ phone: null, addresses: [] })

  await claim()
  expect((await run()).problem).toBeUndefined()
  expect(await stored()).toMatchObject({ phone: '+352 1', addresses: [ADDRESS] })
})

test('a file never subscribes someone who withdrew', async () => {
  const { owner, run, stored } = await importing()
  await run()
  await ok(owner.post(`/customers/${(await stored()).id}/consents`, { is_given: false }))
  expect(await run()).toEqual({ outcome: 'unchanged', changes: [], problem: 'consent_withdrawn' })
  expect((await stored()).marketing).toBe('not_subscribed')
})

test('deactivating ends the sessions for good', async () => {
  const { customer, email, run } = await importing()
  const shopper = await customer(email)
  await run({ isActive: false })
  await run({ isActive: true })
  expect(await outcome(shopper.get('/addresses'))).toBe('401 INVALID_TOKEN')
})

test('an email that comes twice is one customer, and queries do not grow with a batch', async () => {
  const { ctx, email, whole, stored } = await importing()
  const results = await importCustomers(ctx, [
    { email, ...whole },
    { email, address: { ...ADDRESS, street: '2, rue Basse' } },
  ])
  expect(results.map(({ outcome }) => outcome)).toEqual(['created', 'updated'])
  expect((await stored()).addresses).toHaveLength(2)

  const queriesFor = (length) =>
    countQueries(() =>
      importCustomers(
        ctx,
        Array.from({ length }, (_, n) => ({ ...whole, email: `${n}@example.com` })),
      ),
    )
  expect(await queriesFor(1)).toBe(await queriesFor(1000))
})
