import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { api } from '@/lib/api/app'
import { freePort } from '@/lib/http/ports'
import { addVerifiedDomain } from '@/lib/modules/domains'
import { client, ok, outcome } from '@/test/client'
import { moveClock } from '@/test/clock'
import { openStore, PASSWORD, superAdmin, unique } from '@/test/factories'
import { mailedToken, mailsTo } from '@/test/mail'
import { enableTotp } from '@/test/second-factor'
import { personCookie, startFacebookStandIn, startOpenIdServer } from '@/test/sign-in-providers'
import { signInProviders } from './config'

const servers = {}

beforeAll(async () => {
  servers.openId = await startOpenIdServer()
  servers.facebook = await startFacebookStandIn({ id: 'stoa', secret: 'hush' })
  const issuers = {
    GOOGLE: servers.openId.issuer,
    FACEBOOK: servers.facebook.issuer,
    OIDC_CORP: servers.openId.issuer,
  }
  for (const [prefix, ISSUER] of Object.entries(issuers)) {
    for (const [name, value] of Object.entries({ ISSUER, CLIENT_ID: 'stoa', CLIENT_SECRET: 'hush' })) {
      vi.stubEnv(`${prefix}_${name}`, value)
    }
  }
  vi.stubEnv('OIDC_PROVIDERS', 'corp')
  vi.stubEnv('OIDC_CORP_AUDIENCES', 'admin')
})

afterAll(async () => {
  vi.unstubAllEnvs()
  await Promise.all(Object.values(servers).map((server) => server.close()))
})

const someone = (email = `${unique('ada')}@example.com`) => ({
  sub: unique('sub'),
  email,
  email_verified: true,
  given_name: 'Ada',
  family_name: 'Weis',
})

/** Keeps cookies by host and follows redirects, up to the first page. `person` is signed in at the providers. */
function browserOf(person?) {
  const [jars, visited] = [{}, []]
  const cookie = (host) =>
    Object.entries(jars[host] ?? {})
      .map((pair) => pair.join('='))
      .join('; ')
  function keep(host, headers) {
    jars[host] ??= {}
    for (const [, name, value] of headers.getSetCookie().map((line) => /^([^=]+)=([^;]*)/.exec(line)))
      jars[host][name] = value
  }

  async function follow(address, stopAt = '/nowhere') {
    const url = new URL(address)
    const isProvider = Object.values(servers).some(({ issuer }) => issuer === url.origin)
    if (url.pathname === stopAt || !(isProvider || url.pathname.startsWith('/api/'))) return address
    visited.push(address)
    const response = await (isProvider
      ? fetch(url, {
          redirect: 'manual',
          headers: { cookie: person ? `person=${personCookie(person).value}` : '' },
        })
      : api.request(url.pathname + url.search, { headers: { host: url.host, cookie: cookie(url.host) } }))
    keep(url.host, response.headers)
    const location = response.headers.get('location')
    return location ? follow(location, stopAt) : `${response.status} ${await response.text()}`
  }

  const on = (surface, host = 'localhost', headers = {}) =>
    client(surface, { host, origin: `http://${host}`, cookie: cookie(host), ...headers })

  async function signIn(surface, host = 'localhost', { provider = 'google', stopAt, headers, ...body } = {}) {
    const reply = await on(surface, host, headers).post(`/auth/login/${provider}`, body)
    keep(host, reply.headers)
    return follow((await ok(reply)).url, stopAt)
  }
  return { jars, visited, follow, on, signIn }
}

const problemOf = (address) => new URL(address).searchParams.get('problem')

async function shopOnItsDomain() {
  const shop = await openStore()
  return { ...shop, host: await addVerifiedDomain(shop.ctx, `${unique('www')}.example.test`) }
}

describe('a shopper', () => {
  test('who begins on a custom domain is signed in there, and nowhere else', async () => {
    const [{ host, store }, person] = [await shopOnItsDomain(), someone()]
    const browser = browserOf(person)
    expect(await browser.signIn('storefront', host, { return_to: '/checkout' })).toBe(
      `http://${host}/checkout`,
    )

    expect(await ok(browser.on('storefront', host).get('/auth/me'))).toMatchObject({
      email: person.email,
      first_name: 'Ada',
      last_name: 'Weis',
      email_verified: true,
      store_id: store.id,
    })
    expect(Object.keys(browser.jars.localhost).join()).not.toContain('_token')
    expect(new URL(browser.visited[1]).searchParams.get('redirect_uri')).toBe(
      'http://localhost/api/auth/callback/google',
    )
    expect(browser.visited.join()).not.toContain(browser.jars[host][`customer_token_${store.code}`])
  })

  test('comes back within the store in path mode, wherever `return_to` points', async () => {
    const { store } = await openStore()
    const headers = { 'x-store-code': store.code }
    for (const return_to of ['https://elsewhere.test/', '//elsewhere.test', '/\\elsewhere.test', '/admin']) {
      expect(await browserOf(someone()).signIn('storefront', 'localhost', { headers, return_to })).toBe(
        `http://localhost/storefront/${store.code}/account`,
      )
    }
  })

  test('keeps their account when their address changes at the provider', async () => {
    const [{ host }, person] = [await shopOnItsDomain(), someone()]
    const idOf = async (claims) => {
      const browser = browserOf(claims)
      await browser.signIn('storefront', host)
      return (await ok(browser.on('storefront', host).get('/auth/me'))).id
    }
    expect(await idOf({ ...person, email: 'moved@example.com' })).toBe(
      await idOf({ ...person, email: 'moved.again@example.com' }),
    )
  })

  test('with no password is told to use their provider, cannot unlink it, and can set one', async () => {
    const [{ host, guest }, person] = [await shopOnItsDomain(), someone()]
    const browser = browserOf(person)
    await browser.signIn('storefront', host)
    const login = () => guest().post('/auth/login', { email_or_username: person.email, password: PASSWORD })
    expect((await login()).body.message).toBe('This account has no password. Sign in with Google.')

    const [{ id }] = (await ok(browser.on('storefront', host).get('/auth/security'))).providers
    expect(await outcome(browser.on('storefront', host).delete(`/auth/provider-links/${id}`))).toBe(
      '400 LAST_WAY_TO_SIGN_IN',
    )
    await ok(guest().post('/auth/forgot-password', { email: person.email }))
    await ok(
      guest().post('/auth/reset-password', {
        token: await mailedToken(person.email),
        new_password: PASSWORD,
      }),
    )
    const authorization = `Bearer ${(await ok(login())).access_token}`
    expect(await outcome(guest().delete(`/auth/provider-links/${id}`, { authorization }))).toBe('200')
  })

  test('can use Facebook, if it gives an address', async () => {
    const { host } = await shopOnItsDomain()
    const profile = { id: '1001', name: 'Ada van Weis' }
    const without = await browserOf(profile).signIn('storefront', host, { provider: 'facebook' })
    expect(problemOf(without)).toBe('PROVIDER_EMAIL_NOT_VERIFIED')

    const browser = browserOf({ ...profile, email: 'Ada@example.com' })
    await browser.signIn('storefront', host, { provider: 'facebook' })
    expect(await ok(browser.on('storefront', host).get('/auth/me'))).toMatchObject({
      email: 'ada@example.com',
      last_name: 'van Weis',
    })
  })
})

describe('linking', () => {
  const passwordWorks = (shop, email) =>
    outcome(shop.guest().post('/auth/login', { email_or_username: email, password: PASSWORD }))

  test('needs an address that the provider has verified', async () => {
    const [shop, person] = [await shopOnItsDomain(), someone()]
    await shop.customer(person.email)
    for (const email_verified of [false, undefined, 'false']) {
      expect(problemOf(await browserOf({ ...person, email_verified }).signIn('storefront', shop.host))).toBe(
        'PROVIDER_EMAIL_NOT_VERIFIED',
      )
    }
    expect(await passwordWorks(shop, person.email)).toBe('200')
  })

  test('takes an unverified account from whoever opened it: password, sessions and second factor', async () => {
    const [shop, person] = [await shopOnItsDomain(), someone()]
    const stranger = await shop.customer(person.email)
    await enableTotp(stranger)

    expect(await browserOf(person).signIn('storefront', shop.host)).toBe(`http://${shop.host}/account`)
    expect(await outcome(stranger.get('/auth/me'))).toBe('401 INVALID_TOKEN')
    expect(await passwordWorks(shop, person.email)).toBe('401 SIGN_IN_WITH_PROVIDER')
  })

  test('leaves a verified account as it is', async () => {
    const [shop, person] = [await shopOnItsDomain(), someone()]
    const same = await shop.customer(person.email)
    await ok(same.post('/auth/verify-email', { token: await mailedToken(person.email) }))

    await browserOf(person).signIn('storefront', shop.host)
    expect((await ok(same.get('/auth/security'))).providers).toMatchObject([{ name: 'Google' }])
    expect(await passwordWorks(shop, person.email)).toBe('200')
  })
})

describe('a dashboard', () => {
  test('lets in its admins, owners and staff', async () => {
    const [admin, shop] = [await superAdmin(), await openStore()]
    const staff = await shop.staff(['orders.view'])
    const store_code = shop.store.code
    const ways = [
      ['admin', admin.user, { provider: 'corp' }, '/admin'],
      ['merchant', shop.user, {}, '/merchant'],
      ['store', staff.user, { store_code }, `/store/${store_code}`],
    ]
    for (const [surface, user, options, home] of ways) {
      const browser = browserOf(someone(user.email))
      expect(await browser.signIn(surface, 'localhost', options)).toBe(`http://localhost${home}`)
      expect((await ok(browser.on(surface).get('/auth/me'))).id).toBe(user.id)
      expect((await mailsTo(user.email))[0].template).toBe('account.mail.provider_linked')
      expect(
        (await ok((await superAdmin()).get(`/audit?user_id=${user.id}&action=account.claimed`))).total,
      ).toBe(1)
    }
  })

  test('makes no account, and touches none that has no place there', async () => {
    const [shop, admin, stranger] = [await openStore(), await superAdmin(), someone()]
    for (const person of [stranger, someone(shop.user.email)]) {
      expect(await browserOf(person).signIn('admin')).toBe(
        'http://localhost/admin/login?problem=PROVIDER_HAS_NO_ACCOUNT&returnTo=%2Fadmin',
      )
    }
    expect((await ok(admin.get(`/users/search?q=${stranger.email}`))).total).toBe(0)
    expect(await ok(shop.owner.get('/auth/security'))).toMatchObject({ has_password: true, providers: [] })
  })

  test('refuses a deactivated user', async () => {
    const { user } = await openStore()
    await ok((await superAdmin()).put(`/users/${user.id}/status`))
    expect(problemOf(await browserOf(someone(user.email)).signIn('merchant'))).toBe('USER_NOT_ACTIVE')
  })

  test('still asks for the second factor', async () => {
    const { owner, user } = await openStore()
    const [{ code }, browser] = [await enableTotp(owner), browserOf(someone(user.email))]
    expect(await browser.signIn('merchant')).toBe(
      'http://localhost/merchant/login?step=code&returnTo=%2Fmerchant',
    )
    expect(await outcome(browser.on('merchant').get('/auth/me'))).toBe('401 INVALID_TOKEN')

    const challenge = browser.jars.localhost.sign_in_challenge
    expect(
      await outcome(client('merchant').post('/auth/login/totp', { challenge, totp_code: code(1) })),
    ).toBe('200')
  })
})

describe('the code that brings someone back', () => {
  async function halfway() {
    const [shop, browser] = [await shopOnItsDomain(), browserOf(someone())]
    return {
      ...shop,
      browser,
      finish: await browser.signIn('storefront', shop.host, { stopAt: '/api/auth/finish' }),
    }
  }

  test('works once', async () => {
    const { browser, finish, host } = await halfway()
    expect(await browser.follow(finish)).toBe(`http://${host}/account`)
    expect(await browser.follow(finish)).toMatch(/^400 /)
  })

  test('works for a minute', async () => {
    const { browser, finish } = await halfway()
    moveClock(1.1)
    expect(await browser.follow(finish)).toMatch(/^400 /)
  })

  test('works in no other browser', async () => {
    const [{ finish, host }, other] = [await halfway(), browserOf()]
    expect(problemOf(await other.follow(finish))).toBe('SIGN_IN_EXPIRED')
    expect(other.jars[host]).toEqual({})
  })

  test('works on no other host', async () => {
    const { browser, finish, host } = await halfway()
    browser.jars.localhost = { ...browser.jars[host] }
    expect(problemOf(await browser.follow(finish.replace(host, 'localhost')))).toBe('SIGN_IN_EXPIRED')
  })
})

test('saying no at the provider leads back to the login page', async () => {
  expect(await browserOf().signIn('merchant')).toBe('http://localhost/merchant/login?returnTo=%2Fmerchant')
})

test('a callback with another state signs nobody in', async () => {
  const browser = browserOf(someone((await openStore()).user.email))
  const callback = await browser.signIn('merchant', 'localhost', { stopAt: '/api/auth/callback/google' })
  const other = await browserOf(someone()).signIn('merchant', 'localhost', {
    stopAt: '/api/auth/callback/google',
  })
  expect(callback).not.toBe(other)
  expect(problemOf(await browser.follow(other))).toBe('PROVIDER_FAILED')
})

test('a provider that is down is said to have failed', async () => {
  vi.stubEnv('OIDC_CORP_ISSUER', `http://127.0.0.1:${await freePort()}`)
  onTestFinished(() => vi.stubEnv('OIDC_CORP_ISSUER', servers.openId.issuer))
  expect(problemOf(await browserOf().signIn('admin', 'localhost', { provider: 'corp' }))).toBe(
    'PROVIDER_FAILED',
  )
})

test('a preview runs the flow itself, and production only passes the callback on', async () => {
  // 127.0.0.1 is an own host, as a deployment's is on Vercel.
  vi.stubEnv('VERCEL_ENV', 'preview')
  onTestFinished(() => vi.stubEnv('VERCEL_ENV', undefined))
  const browser = browserOf(someone((await openStore()).user.email))

  expect(await browser.signIn('merchant', '127.0.0.1')).toBe('http://127.0.0.1/merchant')
  const stops = browser.visited.map((address) => new URL(address)).map((url) => url.hostname + url.pathname)
  expect(stops.slice(2, 4)).toEqual([
    'localhost/api/auth/callback/google',
    '127.0.0.1/api/auth/callback/google',
  ])
})

test('each audience is offered its own providers, and any other explains itself', async () => {
  const offered = async (caller) =>
    (await ok(caller.get('/auth/providers'))).providers.map(({ name }) => name)
  expect(await offered(client('admin'))).toEqual(['Google', 'Corp'])
  expect(await offered((await openStore()).guest())).toEqual(['Google', 'Facebook'])
  expect((await client('merchant').post('/auth/login/corp')).body).toMatchObject({
    error_code: 'PROVIDER_NOT_CONFIGURED',
    message: expect.stringContaining('Sign-in with Corp is not set up here'),
  })
})

test.each([
  [{ GOOGLE_CLIENT_ID: 'stoa' }, 'GOOGLE_CLIENT_SECRET cannot be used: it must be set'],
  [{ OIDC_PROVIDERS: 'corp', OIDC_CORP_CLIENT_ID: 'a', OIDC_CORP_CLIENT_SECRET: 'b' }, 'OIDC_CORP_ISSUER'],
  [{ GOOGLE_CLIENT_ID: 'a', GOOGLE_CLIENT_SECRET: 'b', GOOGLE_AUDIENCES: 'all' }, 'choose among admin'],
])('%j stops the start, naming the fix', (env, message) => {
  expect(() => signInProviders(env)).toThrow(message)
})
