import { isLanguage, type Language } from '@/lib/i18n/languages'
import type { Dashboard } from '@/lib/kernel/surfaces'
import type { Store } from '@/lib/kernel/tenants'
import { hasSubdomains } from './hosts'
import type { Site } from './resolve-route'

export interface StorefrontLocation {
  site: Site
  /** Set when the address has a language prefix, which links then keep. */
  language?: Language
}

/** Every storefront link and redirect is made here, so that all three modes work. */
export function storefrontPath({ site, language: prefix }: StorefrontLocation, path: string): string {
  // What a merchant wrote may be a file, which lies at the host's root, or name a language of its own.
  if (path.startsWith('/uploads/')) return path
  const language = isLanguage(path.split(/[/?#]/)[1]) ? undefined : prefix
  const platform = site.mode === 'path' && site.platform ? `/platforms/${site.platform}` : ''
  const root =
    site.mode === 'path' ? `${platform}/storefront/${site.code}${site.preview ? '/preview' : ''}` : ''
  return `${root}${language ? `/${language}` : ''}${path === '/' ? '' : path}` || '/'
}

export const dashboardRoot = (surface: Dashboard, storeCode?: string) =>
  surface === 'store' && storeCode ? `/store/${storeCode}` : `/${surface}`

type Addressable = Pick<Store, 'code' | 'subdomain' | 'primaryDomain'> & {
  platform: { domain: string | null }
}

/** A platform's own origin, as seen from `origin`. */
export function platformOrigin(origin: string, { domain }: Addressable['platform']): string {
  const url = new URL(origin)
  if (domain && hasSubdomains(url.hostname)) url.hostname = domain
  return url.origin
}

/** A store's public address, as seen from `origin`. */
export function storefrontUrl(origin: string, store: Addressable): string {
  const url = new URL(platformOrigin(origin, store.platform))
  if (store.primaryDomain) return `${url.protocol}//${store.primaryDomain}${url.port && `:${url.port}`}`
  return hasSubdomains(url.hostname)
    ? `${url.protocol}//${store.subdomain}.${url.host}`
    : url.origin + storefrontPath({ site: { mode: 'path', code: store.code } }, '/')
}

export const dashboardUrl = (origin: string, store: Addressable) =>
  platformOrigin(origin, store.platform) + dashboardRoot('store', store.code)

/** `wanted` if it is a path at or below `root` on this host; else `fallback`. */
export function safeReturnPath(wanted: unknown, root: string, fallback = root): string {
  if (typeof wanted !== 'string' || !wanted.startsWith('/')) return fallback
  const base = 'http://return.invalid'
  const url = URL.canParse(wanted, base) ? new URL(wanted, base) : undefined
  if (url?.origin !== base || url.pathname.startsWith('//')) return fallback
  const inside = root === '/' || url.pathname === root || url.pathname.startsWith(`${root}/`)
  return inside ? url.pathname + url.search : fallback
}

export function withQuery(path: string, query: Record<string, unknown>): string {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, String(value)]),
  )
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs)}` : path
}
