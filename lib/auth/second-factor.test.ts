import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { client, ok, outcome } from '@/test/client'
import { moveClock } from '@/test/clock'
import { openStore, PASSWORD, signIn, superAdmin, unique } from '@/test/factories'
import { mailedToken, mailsTo } from '@/test/mail'
import { enableTotp } from '@/test/second-factor'

async function protectedOwner() {
  const shop = await openStore()
  const login = (extra = {}, surface = 'merchant') =>
    client(surface).post('/auth/login', { email_or_username: shop.user.email, password: PASSWORD, ...extra })
  return { ...shop, ...(await enableTotp(shop.owner)), login }
}

test('the password alone gives no token and no cookie, on any dashboard', async () => {
  const { login, store, code } = await protectedOwner()
  for (const reply of [await login(), await login({ store_code: store.code }, 'store')]) {
    expect(reply.body.error_code).toBe('TOTP_REQUIRED')
    expect(reply.headers.get('set-cookie')).toBeNull()
  }
  expect(await outcome(login({ password: 'wrong', totp_code: code(1) }))).toBe('401 INVALID_CREDENTIALS')
  expect(await outcome(login({ totp_code: code(5) }))).toBe('401 INVALID_TOTP_CODE')
  expect(await outcome(login({ totp_code: code(1).replace(/^.../, '$& ') }))).toBe('200')
})

test('a code, and a recovery code, each work once, even when sent twice at the same moment', async () => {
  const { login, code, recovery_codes, owner } = await protectedOwner()
  expect(await outcome(login({ totp_code: code(0) }))).toBe('401 INVALID_TOTP_CODE')
  for (const totp_code of [code(1), recovery_codes[3].toUpperCase()]) {
    const answers = await Promise.all([outcome(login({ totp_code })), outcome(login({ totp_code }))])
    expect(answers.sort()).toEqual(['200', '401 INVALID_TOTP_CODE'])
  }
  expect((await ok(owner.get('/auth/security'))).recovery_codes_left).toBe(9)
})

test('a challenge survives a typo, fits only its own surface, works once and lasts five minutes', async () => {
  const { login, recovery_codes } = await protectedOwner()
  const challenge = async () => (await login()).body.details.challenge
  const answer = (challenge, totp_code, surface = 'merchant') =>
    outcome(client(surface).post('/auth/login/totp', { challenge, totp_code }))
  const [first, second] = [await challenge(), await challenge()]

  expect(await answer(first, 'typo')).toBe('401 INVALID_TOTP_CODE')
  expect(await answer(first, recovery_codes[0], 'admin')).toBe('401 SIGN_IN_EXPIRED')
  expect(await answer(first, recovery_codes[0])).toBe('200')
  expect(await answer(first, recovery_codes[1])).toBe('401 SIGN_IN_EXPIRED')
  moveClock(6)
  expect(await answer(second, recovery_codes[1])).toBe('401 SIGN_IN_EXPIRED')
})

test('knowing the password buys ten guesses at the code, and no more', async () => {
  const { login, code } = await protectedOwner()
  for (let guess = 0; guess < 10; guess++)
    expect(await outcome(login({ totp_code: 'nope' }))).toBe('401 INVALID_TOTP_CODE')
  expect(await outcome(login({ totp_code: code(1) }))).toBe('429 RATE_LIMIT_EXCEEDED')
})

test('a password reset is no way round it', async () => {
  const { login, user } = await protectedOwner()
  await ok(client('merchant').post('/auth/forgot-password', { email: user.email }))
  await ok(
    client('merchant').post('/auth/reset-password', {
      token: await mailedToken(user.email),
      new_password: PASSWORD,
    }),
  )
  expect(await outcome(login())).toBe('401 TOTP_REQUIRED')
})

test('it needs the password to set up, guards nothing until confirmed, and then ends other sessions', async () => {
  const { owner, user } = await openStore()
  expect(await outcome(owner.post('/auth/totp/setup', { current_password: 'wrong' }))).toBe(
    '400 WRONG_PASSWORD',
  )
  expect(await outcome(owner.post('/auth/totp/enable', { totp_code: '123456' }))).toBe('400 TOTP_NOT_SET_UP')
  await ok(owner.post('/auth/totp/setup', { current_password: PASSWORD }))
  const elsewhere = await signIn(client('merchant'), user.email)

  await enableTotp(owner)
  expect(await outcome(elsewhere.get('/auth/me'))).toBe('401 INVALID_TOKEN')
  expect(await outcome(owner.post('/auth/totp/setup', { current_password: PASSWORD }))).toBe(
    '400 TOTP_ALREADY_ENABLED',
  )
})

test('new recovery codes void the old, and switching off takes a code', async () => {
  const { owner, login, user, recovery_codes: old } = await protectedOwner()
  const { recovery_codes } = await ok(owner.post('/auth/totp/recovery-codes', { totp_code: old[0] }))
  expect(await outcome(owner.post('/auth/totp/disable', { totp_code: old[1] }))).toBe('400 INVALID_TOTP_CODE')
  await ok(owner.post('/auth/totp/disable', { totp_code: recovery_codes[0] }))
  expect(await outcome(login())).toBe('200')
  expect((await mailsTo(user.email))[0].template).toBe('account.mail.totp_disabled')
})

test('neither the secret nor a recovery code is stored or audited as it is', async () => {
  const { app, recovery_codes, user } = await protectedOwner()
  const stored = JSON.stringify([
    await acrossStores().execute(
      sql`select * from second_factors where account_id = ${user.id} and store_id is null`,
    ),
    await acrossStores().execute(sql`select * from audit_log where user_id = ${user.id}`),
  ])
  expect(stored).toContain('account.totp_enabled')
  for (const secret of [app.secret.base32, recovery_codes[0], recovery_codes[0].replaceAll('-', '')]) {
    expect(stored).not.toContain(secret)
  }
})

test('an admin can take a lost one away', async () => {
  const { login, user } = await protectedOwner()
  expect((await ok((await superAdmin()).delete(`/users/${user.id}/totp`))).totp_enabled).toBe(false)
  expect(await outcome(login())).toBe('200')
})

test('a shopper’s guards that store’s account alone', async () => {
  const [shop, other, email] = [await openStore(), await openStore(), `${unique('ada')}@example.com`]
  await enableTotp(await shop.customer(email))
  await other.customer(email)
  const login = ({ guest }) =>
    outcome(guest().post('/auth/login', { email_or_username: email, password: PASSWORD }))
  expect([await login(shop), await login(other)]).toEqual(['401 TOTP_REQUIRED', '200'])
})
