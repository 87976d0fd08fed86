import { settings } from '@/lib/config/settings'
import type { Language } from '@/lib/i18n/languages'
import type { Context } from '@/lib/kernel/context'
import type { Audience } from '@/lib/kernel/surfaces'
import type { Browser } from '@/lib/operations/operation'
import { dashboardRoot, safeReturnPath, storefrontPath } from '@/lib/routing/links'
import { providerNotConfigured } from '../errors'
import { defineCode, hashCode, randomCode } from '../one-time-codes'
import { AUTH_PATH } from './auth-js'
import { providerName, providersFor } from './config'
import type { ProviderProfile } from './links'

/** A sign-in through a provider, from the host where it began to the main domain and back. */
export interface Journey {
  provider: string
  audience: Audience
  storeId: number | null
  language: Language
  /** Where it began, and the hash of a cookie that only that browser has there. */
  origin: string
  browser: string
  loginPath: string
  returnTo: string
}

export const JOURNEY_SECONDS = 15 * 60
export const BROWSER_COOKIE = 'sign_in_browser'
export const CHALLENGE_COOKIE = 'sign_in_challenge'

export const tickets = defineCode<Journey>('provider-start')
export const handovers = defineCode<Journey & { profile: ProviderProfile }>('provider-finish')

const isPreview = () => process.env.VERCEL_ENV === 'preview'

/** Providers accept only fixed addresses, so the one callback is on the main domain. */
export function callbackOrigin(ownOrigin: string): string {
  const url = new URL(ownOrigin)
  url.hostname = settings().MAIN_DOMAIN
  return url.origin
}

/** Answers the address to which the browser goes next. */
export async function beginJourney(
  ctx: Context,
  audience: Audience,
  { provider, returnTo }: { provider: string; returnTo?: string },
  browser: Browser,
): Promise<string> {
  if (!providersFor(audience).some(({ id }) => id === provider)) {
    throw providerNotConfigured({ provider: providerName(provider) })
  }
  const { site } = browser
  const shopPath = (path: string) => (site ? storefrontPath({ site }, path) : path)
  const root = audience === 'storefront' ? shopPath('/') : dashboardRoot(audience, ctx.store?.code)
  const mark = browser.cookie(BROWSER_COOKIE) || randomCode()
  browser.setCookie({ name: BROWSER_COOKIE, value: mark, maxAge: JOURNEY_SECONDS + 60, httpOnly: true })

  const journey: Journey = {
    provider,
    audience,
    storeId: ctx.store?.id ?? null,
    language: ctx.language,
    origin: browser.origin,
    browser: hashCode(mark),
    loginPath: audience === 'storefront' ? shopPath('/account/login') : `${root}/login`,
    returnTo: safeReturnPath(returnTo, root, audience === 'storefront' ? shopPath('/account') : root),
  }
  // A preview has a database of its own, so it runs the flow itself and production only passes the callback on.
  const host = isPreview() ? ctx.origin : callbackOrigin(ctx.origin)
  return `${host}${AUTH_PATH}/start?ticket=${await tickets.issue(ctx, journey, JOURNEY_SECONDS)}`
}
