import { Hono, type Context as HonoContext } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { html } from 'hono/html'
import { type Cookie, cookieOptions } from '@/lib/http/cookies'
import { translate } from '@/lib/i18n/translate'
import { type Context, forStore } from '@/lib/kernel/context'
import { type AppError, isAppError, storeNotFound } from '@/lib/kernel/errors'
import type { ModuleRegistry } from '@/lib/kernel/registry'
import { type Call, openCall } from '@/lib/operations/open-call'
import { providerFailed, signInExpired } from '../errors'
import { hashCode } from '../one-time-codes'
import { realmOf } from '../realm'
import { CHALLENGE_SECONDS, signIn } from '../sign-in'
import { AUTH_PATH, runOAuthStep } from './auth-js'
import { signInProviders } from './config'
import {
  BROWSER_COOKIE,
  CHALLENGE_COOKIE,
  callbackOrigin,
  handovers,
  JOURNEY_SECONDS,
  type Journey,
  tickets,
} from './journey'
import { accountOfProfile } from './links'

type Visit = HonoContext<{ Variables: { call: Call } }>

const TICKET_COOKIE = 'sign_in_ticket'
const HANDOVER_SECONDS = 60

const keep = (c: Visit, cookie: Cookie) =>
  setCookie(c, cookie.name, cookie.value, cookieOptions(cookie, c.var.call.secure))

const toLogin = (c: Visit, { origin, loginPath, returnTo }: Journey, query: Record<string, string>) =>
  c.redirect(`${origin}${loginPath}?${new URLSearchParams({ ...query, returnTo })}`)

const refuse = (c: Visit, journey: Journey, error: AppError) => toLogin(c, journey, { problem: error.code })

/** With the journey lost, there is no login page to go back to. */
function lost(c: Visit) {
  const { language } = c.var.call.ctx
  const text = translate(language, 'errors.SIGN_IN_EXPIRED')
  const style =
    'font: 1.125rem/1.5 system-ui; max-width: 28rem; margin: 30vh auto; padding: 1rem; text-align: center'
  return c.html(
    html`<!doctype html><html lang="${language}"><meta name="viewport" content="width=device-width"><title>${text}</title><main style="${style}">${text}</main></html>`,
    400,
  )
}

/** Under Next, `request.url` names localhost, so the step gets a request on the public origin. */
async function step(c: Visit, id: string, action: 'signin' | 'callback') {
  const { ctx, browser } = c.var.call
  const provider = signInProviders().find((candidate) => candidate.id === id)
  if (!provider) return undefined
  const query = action === 'callback' ? new URL(c.req.url).search : ''
  const request = new Request(`${browser.origin}${AUTH_PATH}/${action}/${id}${query}`, {
    method: action === 'signin' ? 'POST' : 'GET',
    headers: { cookie: c.req.header('cookie') ?? '' },
  })
  const result = await runOAuthStep(request, provider, callbackOrigin(ctx.origin), ctx.log)
  for (const cookie of result.cookies) c.header('set-cookie', cookie, { append: true })
  return result.failed ? undefined : result
}

async function start(c: Visit) {
  const ticket = c.req.query('ticket') ?? ''
  const journey = await tickets.peek(c.var.call.ctx, ticket)
  if (!journey) return lost(c)
  const { location } = (await step(c, journey.provider, 'signin')) ?? {}
  if (!location) return refuse(c, journey, providerFailed())
  keep(c, { name: TICKET_COOKIE, value: ticket, maxAge: JOURNEY_SECONDS, httpOnly: true })
  return c.redirect(location)
}

async function callback(c: Visit) {
  const { ctx } = c.var.call
  const provider = c.req.param('provider') ?? ''
  const { profile, location } = (await step(c, provider, 'callback')) ?? {}
  const isForPreview = location && new URL(location).pathname === `${AUTH_PATH}/callback/${provider}`
  if (isForPreview) return c.redirect(location)

  const journey = await tickets.use(ctx, getCookie(c, TICKET_COOKIE) ?? '')
  if (!journey) return lost(c)
  // Someone who says no at the provider has only changed their mind.
  if (c.req.query('error') === 'access_denied') return toLogin(c, journey, {})
  if (profile?.provider !== journey.provider) return refuse(c, journey, providerFailed())
  const code = await handovers.issue(ctx, { ...journey, profile }, HANDOVER_SECONDS)
  return c.redirect(`${journey.origin}${AUTH_PATH}/finish?code=${code}`)
}

async function inStoreOf(base: Context, { storeId, language }: Journey): Promise<Context> {
  if (!storeId) return { ...base, language }
  const store = await base.modules.ports.tenants.findStore({ id: storeId })
  if (!store) throw storeNotFound()
  return { ...forStore(base, store), language }
}

async function finish(c: Visit) {
  const { call } = c.var
  const journey = await handovers.use(call.ctx, c.req.query('code') ?? '')
  if (!journey) return lost(c)
  try {
    const isSameBrowser = hashCode(getCookie(c, BROWSER_COOKIE) ?? '') === journey.browser
    if (!isSameBrowser || call.browser.origin !== journey.origin) throw signInExpired()
    const ctx = await inStoreOf(call.ctx, journey)
    const realm = realmOf(ctx, journey.audience)
    await signIn(ctx, realm, await accountOfProfile(ctx, realm, journey.profile, call.browser), call.browser)
    for (const cookie of call.cookiesToSet) keep(c, cookie)
    return c.redirect(journey.origin + journey.returnTo)
  } catch (error) {
    if (!isAppError(error)) throw error
    if (error.code !== 'TOTP_REQUIRED') return refuse(c, journey, error)
    const value = String(error.details.challenge)
    keep(c, { name: CHALLENGE_COOKIE, value, maxAge: CHALLENGE_SECONDS, httpOnly: true })
    return toLogin(c, journey, { step: 'code' })
  }
}

/** The browser's stops on a journey: `start` and `callback` on the main domain, `finish` where it began. */
export function providerRoutes(modules: ModuleRegistry) {
  return new Hono<{ Variables: { call: Call } }>()
    .use(async (c, next) => {
      const { headers } = c.req.raw
      c.set('call', await openCall(modules, { surface: 'platform', headers, writes: false }))
      c.header('cache-control', 'no-store')
      await next()
    })
    .get('/start', start)
    .get('/callback/:provider', callback)
    .get('/finish', finish)
}
