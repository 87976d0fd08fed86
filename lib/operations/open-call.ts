import { parse as parseCookies } from 'hono/utils/cookie'
import { STORE_COOKIE_PREFIX, sessionCookieName } from '@/lib/auth/session-cookies'
import { authenticate } from '@/lib/auth/sessions'
import { type Claims, readToken } from '@/lib/auth/tokens'
import type { Cookie } from '@/lib/http/cookies'
import { isSameOrigin, requestFacts } from '@/lib/http/request-facts'
import { type LanguageHints, languageHints, resolveLanguage } from '@/lib/i18n/resolve-language'
import { type Actor, isSignedIn, reachOf } from '@/lib/kernel/actors'
import { type Context, forStore, systemContext } from '@/lib/kernel/context'
import { type AppError, crossOriginWrite, invalidToken, isAppError } from '@/lib/kernel/errors'
import type { ModuleRegistry } from '@/lib/kernel/registry'
import type { Audience, Surface } from '@/lib/kernel/surfaces'
import type { Store } from '@/lib/kernel/tenants'
import { normalizeHost, ownHosts } from '@/lib/routing/hosts'
import { ownHostOf, type Site } from '@/lib/routing/resolve-route'
import type { Browser } from './operation'
import type { Allowance } from './rate-limits'

/** A request as the API, a page or an action describes it. */
export interface Arrival {
  surface: Surface
  headers: Headers
  /** Whether it may change something. */
  writes: boolean
  /** The store that the request names, on the store and storefront surfaces. */
  site?: Site
  platformCode?: string
  hints?: LanguageHints
}

export interface Call {
  surface: Surface
  ctx: Context
  browser: Browser
  secure: boolean
  /** Why nobody is signed in. Only an operation that needs someone throws it. */
  refusal?: AppError
  sentBearer?: boolean
  /** The session, when it came from a cookie and so may be renewed. */
  cookieSession?: Claims
  /** Filled in while the call runs, for the reply. */
  cookiesToSet: Cookie[]
  allowance?: Allowance
}

export const own = ownHosts()

/** The open store that a host or a path names. */
export async function findSiteStore({ ports }: ModuleRegistry, site: Site): Promise<Store | undefined> {
  if (site.mode === 'subdomain') return ports.tenants.findStore(site)
  if (site.mode === 'domain') {
    const id = await ports.storeIdOfDomain(site.domain)
    return id ? ports.tenants.findStore({ id }) : undefined
  }
  const store = await ports.tenants.findStore({ code: site.code })
  return !site.platform || store?.platform.code === site.platform ? store : undefined
}

async function withTenant(ctx: Context, arrival: Arrival, host: string): Promise<Context> {
  if (arrival.surface === 'platform' || arrival.surface === 'merchant') {
    const key = arrival.platformCode ? { code: arrival.platformCode } : { host }
    return { ...ctx, platform: (await ctx.modules.ports.tenants.findPlatform(key)) ?? null }
  }
  const store = arrival.site && (await findSiteStore(ctx.modules, arrival.site))
  return store ? forStore(ctx, store) : ctx
}

/** A call that names no store can only mean one when the browser is signed in to exactly one. */
function soleStoreCookie(cookies: Record<string, string>): string | undefined {
  const found = Object.entries(cookies).filter(([name]) => name.startsWith(STORE_COOKIE_PREFIX))
  return found.length === 1 ? found[0]?.[1] : undefined
}

/** A platform admin or an owner is on one of their own platforms, whatever the token or the host says. */
function platformToWorkOn(actor: Actor, selected: number | undefined): number | undefined {
  const reach = (actor.kind === 'user' && actor.ownPlatformIds) || reachOf({ actor })
  return reach ? (reach.find((id) => id === selected) ?? reach[0]) : selected
}

async function identify(call: Call, arrival: Arrival, audience: Audience, cookies: Record<string, string>) {
  const header = arrival.headers.get('authorization')
  const bearer = header && /^bearer\b/i.test(header) ? header.slice('bearer'.length).trim() : undefined
  call.sentBearer = bearer !== undefined
  const storeFromToken = audience === 'store' && !arrival.site
  const token =
    bearer ??
    (storeFromToken ? soleStoreCookie(cookies) : cookies[sessionCookieName(audience, call.ctx.store?.code)])
  if (!token) throw invalidToken()
  if (!bearer && arrival.writes && !isSameOrigin(arrival.headers)) throw crossOriginWrite()

  const claims = await readToken(token, audience, call.ctx.now())
  const store =
    storeFromToken &&
    claims.storeId &&
    (await call.ctx.modules.ports.tenants.findStore({ id: claims.storeId }))
  const ctx = store ? forStore(call.ctx, store) : call.ctx
  const actor = await authenticate(ctx, claims)
  const id = platformToWorkOn(actor, claims.platformId ?? ctx.platform?.id)
  const selected = id && id !== ctx.platform?.id && (await ctx.modules.ports.tenants.findPlatform({ id }))
  call.ctx = { ...ctx, actor, platform: selected || ctx.platform }
  if (!bearer) call.cookieSession = claims
}

/** Works out the tenant, the person and the language of a request. It refuses nothing: `runOperation` does. */
export async function openCall(modules: ModuleRegistry, arrival: Arrival): Promise<Call> {
  const { surface, headers } = arrival
  const { host, port, secure, address, requestId } = requestFacts(headers)
  const ownHost = ownHostOf(normalizeHost(host) ?? '', own) ?? own.main
  const cookies = parseCookies(headers.get('cookie') ?? '')
  const base = systemContext(modules)
  const originOf = (name: string) => (host ? `${secure ? 'https' : 'http'}://${name}${port}` : base.origin)
  const origin = originOf(ownHost)
  const ctx = await withTenant({ ...base, actor: { kind: 'anonymous' }, origin }, arrival, ownHost)

  const cookiesToSet: Cookie[] = []
  const browser: Browser = {
    origin: originOf(normalizeHost(host) ?? ownHost),
    site: arrival.site,
    address,
    userAgent: headers.get('user-agent'),
    cookie: (name) => (!arrival.writes || isSameOrigin(headers) ? cookies[name] : undefined),
    setCookie: (cookie) => cookiesToSet.push(cookie),
  }
  const call: Call = { surface, ctx, browser, secure, cookiesToSet }
  if (surface !== 'platform') {
    await identify(call, arrival, surface, cookies).catch((error: unknown) => {
      if (!isAppError(error)) throw error
      call.refusal = error
    })
  }

  const { actor, store } = call.ctx
  const preference = isSignedIn(actor) ? actor.language : undefined
  call.ctx = {
    ...call.ctx,
    language: resolveLanguage(
      surface,
      { ...languageHints(headers, cookies), ...arrival.hints, preference },
      store,
    ),
    log: base.log.child({ request_id: requestId, store_id: store?.id }),
  }
  return call
}
