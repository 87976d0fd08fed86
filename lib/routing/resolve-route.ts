import { isLanguage, type Language } from '@/lib/i18n/languages'
import { normalizeHost, type OwnHosts } from './hosts'
import { PLATFORM_CODE, RESERVED_CODES, STORE_CODE } from './store-codes'

/** How a request names a store. Whether that store exists is for the database to say. */
export type Site =
  | { mode: 'subdomain'; subdomain: string }
  | { mode: 'domain'; domain: string }
  /** With `preview`, the shop shows its theme's draft, to staff alone. */
  | { mode: 'path'; code: string; platform?: string; preview?: true }

/** `path` is what remains below the surface's root: empty, or starting with a slash. */
export type Route =
  | { surface: 'platform'; platform?: string; path: string }
  | { surface: 'admin' | 'merchant'; path: string }
  | { surface: 'store'; code?: string; path: string }
  | { surface: 'storefront'; site: Site; language?: Language; path: string }
  | { surface: 'api'; site?: Site; path: string }
  /** A dashboard asked for on a host where staff do not sign in. */
  | { surface: 'elsewhere'; host: string }
  | { surface: 'none' }

export const isPreview = (site: Site) => site.mode === 'path' && site.preview === true

const NONE: Route = { surface: 'none' }

const join = (segments: string[]) => segments.map((segment) => `/${segment}`).join('')

/** The own host that `host` is, or lies below. */
export const ownHostOf = (host: string, own: OwnHosts) =>
  own.all.find((name) => host === name || host.endsWith(`.${name}`))

function storefront(site: Site, segments: string[]): Route {
  const [first, ...rest] = segments
  return isLanguage(first)
    ? { surface: 'storefront', site, language: first, path: join(rest) }
    : { surface: 'storefront', site, path: join(segments) }
}

function onStoreHost(site: Site, segments: string[], dashboardHost: string): Route {
  const [first, second] = segments
  if (first === 'api' && second === 'v1') return { surface: 'api', site, path: join(segments.slice(2)) }
  if (first === 'store' || first === 'merchant' || first === 'admin') {
    return { surface: 'elsewhere', host: dashboardHost }
  }
  return storefront(site, segments)
}

function onMarketingSite(segments: string[], platform?: string): Route {
  const [first, name = '', ...rest] = segments
  const scope = platform ? { platform } : {}
  if (first !== 'storefront') return { surface: 'platform', ...scope, path: join(segments) }
  const code = name.toLowerCase()
  if (!STORE_CODE.test(code)) return NONE
  const site = { mode: 'path', code, ...scope } as const
  return rest[0] === 'preview'
    ? storefront({ ...site, preview: true }, rest.slice(1))
    : storefront(site, rest)
}

function onOwnHost(segments: string[]): Route {
  const [first, second = '', ...rest] = segments
  const name = second.toLowerCase()
  if (first === 'api' && second === 'v1') return { surface: 'api', path: join(rest) }
  if (first === 'admin' || first === 'merchant') return { surface: first, path: join(segments.slice(1)) }
  if (first === 'store') {
    if (name === '' || name === 'login') return { surface: 'store', path: '/login' }
    if (name === 'forgot-password') return { surface: 'store', path: '/forgot-password' }
    return STORE_CODE.test(name) ? { surface: 'store', code: name, path: join(rest) } : NONE
  }
  if (first === 'platforms') return PLATFORM_CODE.test(name) ? onMarketingSite(rest, name) : NONE
  return onMarketingSite(segments)
}

/** Maps a host and a path to a surface and a site. Pure: the middleware and the API both call it. */
export function resolveRoute(rawHost: string, pathname: string, own: OwnHosts): Route {
  const host = normalizeHost(rawHost)
  if (!host) return NONE
  const segments = pathname.split('/').filter(Boolean)
  const base = ownHostOf(host, own)
  if (!base) return onStoreHost({ mode: 'domain', domain: host }, segments, own.main)

  const label = host.slice(0, -base.length - 1)
  const [first] = segments
  if (host === base || label === 'www') return onOwnHost(segments)
  if (label === 'api') {
    if (first === 'v1') return onOwnHost(['api', ...segments])
    return first === 'api' && segments[1] === 'v1' ? onOwnHost(segments) : NONE
  }
  if (label === 'admin') {
    if (first === 'store' || first === 'merchant') return { surface: 'elsewhere', host: base }
    return onOwnHost(first === 'admin' || first === 'api' ? segments : ['admin', ...segments])
  }
  if (!STORE_CODE.test(label) || RESERVED_CODES.has(label)) return NONE
  return onStoreHost({ mode: 'subdomain', subdomain: label }, segments, base)
}
