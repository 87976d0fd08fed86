import { describe, expect, test } from 'vitest'
import { client, ok, outcome } from '@/test/client'
import { moveClock } from '@/test/clock'
import { newUser, openStore, PASSWORD, superAdmin, unique } from '@/test/factories'
import { mailedToken, mailsTo } from '@/test/mail'

const NEW = 'another good password'

const AUDIENCES = {
  async admin() {
    const admin = await superAdmin()
    return {
      email: admin.user.email,
      anonymous: client('admin'),
      signedIn: admin,
      page: 'http://localhost/admin',
    }
  },
  async store() {
    const { user, store, owner } = await openStore()
    const anonymous = client('store', { 'x-store-code': store.code })
    return { email: user.email, anonymous, signedIn: owner, page: `http://localhost/store/${store.code}` }
  },
  async storefront() {
    const [shop, email] = [await openStore(), `${unique('ada')}@example.com`]
    const page = `http://${shop.store.code}.localhost/account`
    return { email, anonymous: shop.guest(), signedIn: await shop.customer(email), page }
  },
}

describe.each(Object.keys(AUDIENCES))('on the %s surface', (audience) => {
  test('a reset link works once, voids the others, and ends every session', async () => {
    const { email, anonymous, signedIn, page } = await AUDIENCES[audience]()
    const ask = async () => {
      await ok(anonymous.post('/auth/forgot-password', { email: email.toUpperCase() }))
      return mailedToken(email)
    }
    const [older, token] = [await ask(), await ask()]
    expect((await mailsTo(email))[0].link).toBe(`${page}/reset-password?token=${token}`)

    const reset = (token) => outcome(anonymous.post('/auth/reset-password', { token, new_password: NEW }))
    expect((await Promise.all([reset(token), reset(token)])).sort()).toEqual(['200', '400 LINK_NOT_VALID'])
    expect(await reset(older)).toBe('400 LINK_NOT_VALID')

    const login = (password) => anonymous.post('/auth/login', { email_or_username: email, password })
    expect(await outcome(signedIn.get('/auth/me'))).toBe('401 INVALID_TOKEN')
    expect(await outcome(login(PASSWORD))).toBe('401 INVALID_CREDENTIALS')
    expect((await ok(login(NEW))).user.email_verified).toBe(true)
    expect((await mailsTo(email))[0].template).toBe('account.mail.password_changed')
  })

  test('an address is confirmed, and then changed, by a link to it', async () => {
    const { email, signedIn } = await AUDIENCES[audience]()
    const confirm = async (address) =>
      signedIn.post('/auth/verify-email', { token: await mailedToken(address) })
    await ok(signedIn.post('/auth/send-verification'))
    expect(await ok(confirm(email))).toMatchObject({ email, email_verified: true })
    expect(await outcome(confirm(email))).toBe('400 LINK_NOT_VALID')

    const next = `${unique('new')}@example.com`
    const change = (current_password) =>
      outcome(signedIn.post('/auth/change-email', { email: next, current_password }))
    expect(await change(undefined)).toBe('422 VALIDATION_ERROR')
    expect(await change('wrong')).toBe('400 WRONG_PASSWORD')
    expect(await change(PASSWORD)).toBe('200')
    expect((await ok(signedIn.get('/auth/me'))).email).toBe(email)
    expect((await ok(confirm(next))).email).toBe(next)
    expect((await mailsTo(email))[0].text).toContain(next)
  })
})

test('asking for a link tells nobody whether the account exists, and is limited either way', async () => {
  const [known, unknown] = [(await newUser()).email, `${unique('nobody')}@example.com`]
  const answers = async (email) => {
    const ask = () => client('merchant').post('/auth/forgot-password', { email })
    return [(await ask()).body, await outcome(ask()), await outcome(ask()), await outcome(ask())]
  }
  expect(await answers(known)).toEqual(await answers(unknown))
  expect(await outcome(client('merchant').post('/auth/forgot-password', { email: known }))).toBe(
    '429 RATE_LIMIT_EXCEEDED',
  )
  expect(await mailsTo(known)).toHaveLength(3)
  expect(await mailsTo(unknown)).toEqual([])
})

test('a reset link lasts an hour, and fits neither another store nor a dashboard', async () => {
  const [{ email, anonymous }, other] = [await AUDIENCES.storefront(), await openStore()]
  await other.customer(email)
  await ok(anonymous.post('/auth/forgot-password', { email }))
  const body = { token: await mailedToken(email), new_password: NEW }

  for (const elsewhere of [other.guest(), client('admin')]) {
    expect(await outcome(elsewhere.post('/auth/reset-password', body))).toBe('400 LINK_NOT_VALID')
  }
  moveClock(61)
  expect(await outcome(anonymous.post('/auth/reset-password', body))).toBe('400 LINK_NOT_VALID')
})

test('a confirmation link needs the session of its own account', async () => {
  const [shop, email] = [await openStore(), `${unique('ada')}@example.com`]
  const [own, other] = [await shop.customer(email), await shop.customer()]
  const body = { token: await mailedToken(email) }

  expect(await outcome(shop.guest().post('/auth/verify-email', body))).toBe('401 INVALID_TOKEN')
  expect(await outcome(other.post('/auth/verify-email', body))).toBe('400 LINK_NOT_VALID')
  expect(await outcome(own.post('/auth/verify-email', body))).toBe('200')
})

test('a new password calls off a change of address that someone else began', async () => {
  const [{ signedIn }, email] = [await AUDIENCES.store(), `${unique('thief')}@example.com`]
  await ok(signedIn.post('/auth/change-email', { email, current_password: PASSWORD }))
  await ok(signedIn.post('/auth/change-password', { current_password: PASSWORD, new_password: NEW }))
  const token = await mailedToken(email)
  expect(await outcome(signedIn.post('/auth/verify-email', { token }))).toBe('400 LINK_NOT_VALID')
})
