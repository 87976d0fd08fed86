import { TOTP } from 'otpauth'
import { personCookie } from '@/test/sign-in-providers'
import { expect, mailedLink, PASSWORD, test, unique } from './support/fixtures'
import { stoa, succeeds } from './support/processes'
import { button, field, fill, link, openSignedIn, register, visit } from './support/steps'

const atGoogle = (page, email) =>
  page.context().addCookies([
    {
      ...personCookie({ sub: email, email, email_verified: true, name: 'Ada Weis' }),
      url: process.env.GOOGLE_ISSUER,
    },
  ])

/** From the account page. Answers the authenticator app's next code, and the recovery codes. */
async function setUpTotp(page) {
  await page.getByText('Set up', { exact: true }).click()
  await field(page, 'Current password').fill(PASSWORD)
  await button(page, 'Continue').click()
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible()
  const [app, start] = [new TOTP({ secret: await page.getByText(/^[A-Z2-7]{32}$/).innerText() }), Date.now()]

  await field(page, 'Code').fill('000 00')
  await button(page, 'Switch on').click()
  await expect(page.getByText('This code is not right')).toBeVisible()
  await field(page, 'Code').fill(app.generate({ timestamp: start }))
  await button(page, 'Switch on').click()
  const codes = page.getByText(/^(\w{4}-){3}\w{4}$/)
  await expect(codes).toHaveCount(10)
  const recovery = await codes.allInnerTexts()
  await link(page, 'I have saved them').click()
  await expect(page.getByText('10 recovery codes are left.')).toBeVisible()
  return { next: app.generate({ timestamp: start + 30_000 }), recovery }
}

async function enterCode(page, code) {
  await field(page, 'Code').fill(code)
  await button(page, 'Sign in').click()
}

for (const javaScriptEnabled of [true, false]) {
  const how = javaScriptEnabled ? 'with JavaScript' : 'without JavaScript'

  test(`a shopper signs in with Google on a custom domain, and nowhere else, ${how}`, async ({
    server,
    openStore,
    person,
  }) => {
    const { code, shop } = await openStore()
    await succeeds(stoa(['domains', 'add', code, `${code}.example.test`], server.env))
    const [page, domain] = [await person({ javaScriptEnabled }), `http://${code}.example.test:${server.port}`]
    await atGoogle(page, 'ada@example.test')

    await visit(page, `${domain}/account/security`)
    await button(page, 'Continue with Google').click()
    await expect(page).toHaveURL(`${domain}/account/security`)
    await expect(page.getByText('You can sign in with your Google account.')).toBeVisible()

    const sessions = (await page.context().cookies()).filter(({ name }) => name.includes('_token'))
    expect(sessions.map((cookie) => cookie.domain)).toEqual([`${code}.example.test`])
    await visit(page, `${shop}/account`)
    await fill(page, { Email: 'ada@example.test', Password: 'a guess' })
    await button(page, 'Sign in').click()
    await expect(page.getByText('This account has no password. Sign in with Google.')).toBeVisible()
    await button(page, 'Continue with Google').click()
    await expect(page.getByRole('heading', { name: 'Hello, Ada' })).toBeVisible()
  })

  test(`a shopper confirms their address, adds a second factor and resets their password, ${how}`, async ({
    server,
    openStore,
    person,
  }) => {
    const [{ shop }, page] = [await openStore(), await person({ javaScriptEnabled })]
    await visit(page, `${shop}/account/register`)
    await register(page, PASSWORD)
    await expect(page.getByRole('heading', { name: 'Hello, Ada' })).toBeVisible()
    await visit(page, await mailedLink(server, 'ada@example.test'))
    await button(page, 'Confirm the address').click()
    await expect(page.getByText('Your email is confirmed.')).toBeVisible()
    await page.waitForLoadState('networkidle')
    const { next } = await setUpTotp(page)

    await page.context().clearCookies()
    await visit(page, `${shop}/account/forgot-password`)
    await field(page, 'Email').fill('ada@example.test')
    await button(page, 'Send the link').click()
    await expect(page.getByText('a link is on its way')).toBeVisible()
    await visit(page, await mailedLink(server, 'ada@example.test'))
    await field(page, 'New password').fill('a new password')
    await button(page, 'Save password').click()
    await expect(page.getByText('Your password has been changed.')).toBeVisible()
    await page.waitForLoadState('networkidle')

    await fill(page, { Email: 'ada@example.test', Password: 'a new password' })
    await button(page, 'Sign in').click()
    await enterCode(page, next)
    await expect(page.getByRole('heading', { name: 'Hello, Ada' })).toBeVisible()
  })
}

test('an owner’s second factor is asked for after the password and after Google', async ({
  server,
  openStore,
  person,
}) => {
  const { dashboard, email, code } = await openStore()
  const first = await openSignedIn(await person(), `${dashboard}/account`, email, PASSWORD)
  const { next, recovery } = await setUpTotp(first)

  const second = await person()
  await second.context().addCookies([{ name: 'lang', value: 'en', url: server.origin }])
  await visit(second, `${server.origin}/store/login`)
  await fill(second, { 'Store code': code, 'Email or username': email, Password: PASSWORD })
  await button(second, 'Sign in').click()
  await enterCode(second, 'not a code')
  await expect(second.getByText('This code is not right')).toBeVisible()
  await enterCode(second, next)
  await expect(second).toHaveURL(dashboard)

  await first.reload()
  await button(first, 'Sign out').click()
  await expect(first.getByText('Signed out there.')).toBeVisible()
  await atGoogle(second, `${unique('stranger')}@example.test`)
  await visit(second, `${dashboard}/orders`)
  await button(second, 'Continue with Google').click()
  await expect(second.getByText('Nobody with that email has access here.')).toBeVisible()

  await atGoogle(second, email)
  await button(second, 'Continue with Google').click()
  await second.waitForURL(/step=code/, { waitUntil: 'networkidle' })
  await enterCode(second, recovery[0])
  await expect(second).toHaveURL(`${dashboard}/orders`)
})
