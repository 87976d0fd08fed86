import { sql } from 'drizzle-orm'
import { decodeJwt } from 'jose'
import { describe, expect, test } from 'vitest'
import { acrossStores } from '@/db/system'
import { client, ok, outcome } from '@/test/client'
import { moveClock } from '@/test/clock'
import { newUser, openStore, PASSWORD, signIn, superAdmin } from '@/test/factories'

import { sign } from './keys'

const login = (anonymous, name, extra = {}) =>
  anonymous.post('/auth/login', { email_or_username: name, password: PASSWORD, ...extra })

const cookieOf = (reply) => reply.headers.get('set-cookie').split(';')[0]

test('the cookie and the bearer token are the same JWT', async () => {
  const { store, user } = await openStore()
  const reply = await login(client('store'), user.username.toUpperCase(), {
    store_code: store.code.toUpperCase(),
  })

  expect(reply.body).toMatchObject({ token_type: 'bearer', expires_in: 1800, user: { email: user.email } })
  expect(reply.headers.get('set-cookie')).toBe(
    `store_token_${store.code}=${reply.body.access_token}; Max-Age=1800; Path=/; HttpOnly; SameSite=Lax`,
  )
  expect(decodeJwt(reply.body.access_token)).toMatchObject({
    iss: 'stoa',
    aud: 'store',
    sub: String(user.id),
    store_id: store.id,
  })
  expect(user.passwordHash).toMatch(/^\$argon2id\$/)
})

test('a token is good for its own surface only', async () => {
  const shop = await openStore()
  const callers = {
    admin: await superAdmin(),
    merchant: await signIn(client('merchant'), shop.user.email),
    store: shop.owner,
    storefront: await shop.customer(),
  }
  for (const [surface, caller] of Object.entries(callers)) {
    for (const [audience, { headers }] of Object.entries(callers)) {
      const reply = caller.get('/auth/me', { authorization: headers.authorization })
      expect(await outcome(reply), `${audience} at ${surface}`).toBe(
        audience === surface ? '200' : '401 INVALID_TOKEN',
      )
    }
  }
})

test('a wrong password, an unknown name and having no place here get the same answer', async () => {
  const [own, other] = [await openStore(), await openStore()]
  const attempts = [
    login(client('merchant'), own.user.email, { password: 'wrong' }),
    login(client('merchant'), 'nobody@example.com'),
    login(client('merchant'), (await newUser()).email),
    login(client('admin'), own.user.email),
    login(client('store'), own.user.email, { store_code: other.store.code }),
    login(client('store'), own.user.email, { store_code: 'no-such-store' }),
  ]
  expect(new Set(await Promise.all(attempts.map(outcome)))).toEqual(new Set(['401 INVALID_CREDENTIALS']))
})

test('after ten wrong passwords from anywhere, the account waits a quarter of an hour', async () => {
  const { user } = await openStore()
  const guesses = await Promise.all(
    Array.from({ length: 14 }, () =>
      outcome(login(client('merchant'), user.username, { password: 'wrong' })),
    ),
  )
  expect(guesses.filter((answer) => answer === '401 INVALID_CREDENTIALS')).toHaveLength(10)
  expect(await outcome(login(client('merchant'), user.email))).toBe('429 RATE_LIMIT_EXCEEDED')
  moveClock(16)
  expect(await outcome(login(client('merchant'), user.email))).toBe('200')
})

test('one address gets a hundred wrong tries, whichever accounts it tries', async () => {
  const [{ user }, guesser] = [await openStore(), client('merchant')]
  const address = sign('throttle', `address ${guesser.headers['x-forwarded-for']}`)
  await login(guesser, 'first@example.com')
  await acrossStores().execute(sql`update sign_in_attempts set attempts = 99 where key = ${address}`)

  expect(await outcome(login(guesser, 'hundredth@example.com'))).toBe('401 INVALID_CREDENTIALS')
  expect(await outcome(login(guesser, user.email))).toBe('429 RATE_LIMIT_EXCEEDED')
  expect(await outcome(login(client('merchant'), user.email))).toBe('200')
})

test('people see where they are signed in, and can end any of it', async () => {
  const shop = await openStore()
  const phone = await signIn(client('merchant', { 'user-agent': 'Phone' }), shop.user.email)
  const laptop = await signIn(client('merchant'), shop.user.email)

  const { sessions } = await ok(shop.owner.get('/auth/sessions'))
  expect(sessions).toHaveLength(3)
  expect(sessions[0]).toMatchObject({ is_current: true, audience: 'store', store_name: shop.store.name })
  const { id, ip_address } = sessions.find((session) => session.user_agent === 'Phone')
  expect(ip_address).toBe(phone.headers['x-forwarded-for'])

  await ok(shop.owner.delete(`/auth/sessions/${id}`))
  const stillIn = () =>
    Promise.all([phone, laptop, shop.owner].map((caller) => outcome(caller.get('/auth/me'))))
  expect(await stillIn()).toEqual(['401 INVALID_TOKEN', '200', '200'])
  await ok(shop.owner.delete('/auth/sessions'))
  expect(await stillIn()).toEqual(['401 INVALID_TOKEN', '401 INVALID_TOKEN', '200'])
})

describe('access ends at once', () => {
  test('on signing out', async () => {
    const { owner } = await openStore()
    await ok(owner.post('/auth/logout'))
    expect(await outcome(owner.get('/auth/me'))).toBe('401 INVALID_TOKEN')
  })

  test('on deactivation', async () => {
    const { owner, user } = await openStore()
    await acrossStores().execute(sql`update users set is_active = false where id = ${user.id}`)
    expect(await outcome(owner.get('/auth/me'))).toBe('401 USER_NOT_ACTIVE')
    expect(await outcome(login(client('merchant'), user.email))).toBe('401 USER_NOT_ACTIVE')
  })

  test('on losing a role', async () => {
    const shop = await openStore()
    const packer = await shop.staff(['orders.view'])
    await ok(packer.get('/orders'))
    await shop.ctx.db.execute(sql`delete from store_roles`)
    expect(await outcome(packer.get('/orders'))).toBe('403 INSUFFICIENT_PERMISSIONS')
  })

  test('elsewhere, on changing the password', async () => {
    const { owner, user } = await openStore()
    const elsewhere = await signIn(client('merchant'), user.email)
    const change = (current_password) =>
      outcome(owner.post('/auth/change-password', { current_password, new_password: 'a new password' }))
    expect(await change('wrong')).toBe('400 WRONG_PASSWORD')
    expect(await change(PASSWORD)).toBe('200')
    expect(await outcome(elsewhere.get('/auth/me'))).toBe('401 INVALID_TOKEN')
    expect(await outcome(owner.get('/auth/me'))).toBe('200')
  })
})

describe('with cookies', () => {
  async function browser() {
    const shop = await openStore()
    const cookie = cookieOf(await login(client('store'), shop.user.email, { store_code: shop.store.code }))
    return { ...shop, cookie, tab: client('store', { cookie, 'x-store-code': shop.store.code }) }
  }

  test('a write must come from the same origin', async () => {
    const { tab, store } = await browser()
    const rename = (headers) => outcome(tab.put('/settings', { name: 'New' }, headers))
    expect(await rename({})).toBe('403 CROSS_ORIGIN_REQUEST')
    expect(await rename({ origin: `http://${store.code}.localhost` })).toBe('403 CROSS_ORIGIN_REQUEST')
    expect(await rename({ origin: 'http://localhost' })).toBe('200')
  })

  test('a tab on one store never acts on another, whichever cookies the browser has', async () => {
    const [a, b] = [await browser(), await browser()]
    expect((await ok(a.tab.get('/settings', { cookie: `${b.cookie}; ${a.cookie}` }))).id).toBe(a.store.id)
    expect(await outcome(a.tab.get('/settings', { cookie: b.cookie }))).toBe('401 INVALID_TOKEN')
    expect(
      await outcome(a.tab.get('/settings', { cookie: b.cookie.replace(b.store.code, a.store.code) })),
    ).toBe('401 INVALID_TOKEN')
    expect(await outcome(client('store', { cookie: `${b.cookie}; ${a.cookie}` }).get('/settings'))).toBe(
      '401 INVALID_TOKEN',
    )
  })

  test('the header wins over the cookie', async () => {
    const { tab } = await browser()
    expect(await outcome(tab.get('/auth/me', { authorization: 'Bearer nonsense' }))).toBe('401 INVALID_TOKEN')
  })

  test('a browser in use renews its token, while an unused one expires', async () => {
    const { tab } = await browser()
    moveClock(20)
    const renewed = cookieOf(await tab.get('/auth/me'))
    moveClock(20)
    expect(await outcome(tab.get('/auth/me'))).toBe('401 TOKEN_EXPIRED')
    expect(await outcome(tab.get('/auth/me', { cookie: renewed }))).toBe('200')
  })
})
