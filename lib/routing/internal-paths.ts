import { isLanguage, type Language } from '@/lib/i18n/languages'
import type { LanguageHints } from '@/lib/i18n/resolve-language'
import type { Route, Site } from './resolve-route'

/** Set by the middleware on every page request: the path and query that the browser asked for. */
export const PUBLIC_PATH_HEADER = 'x-stoa-path'

// A public storefront page is a function of its internal path alone, which is what lets it be cached.

function encodeSite(site: Site): string {
  if (site.mode === 'path') return `path~${site.code}~${site.platform ?? ''}${site.preview ? '~preview' : ''}`
  return site.mode === 'domain' ? `domain~${site.domain}` : `subdomain~${site.subdomain}`
}

export function decodeSite(segment: string): Site {
  const [mode, name = '', platform, preview] = decodeURIComponent(segment).split('~')
  if (mode === 'path')
    return { mode, code: name, platform: platform || undefined, ...(preview && { preview: true }) }
  return mode === 'domain' ? { mode, domain: name } : { mode: 'subdomain', subdomain: name }
}

function encodeHints({ explicit, cookie, accepted = [] }: LanguageHints): string {
  return [explicit ?? '', cookie ?? '', ...accepted].join('~')
}

export function decodeHints(segment: string): LanguageHints {
  const [explicit, cookie, ...accepted] = decodeURIComponent(segment).split('~')
  const known = (code?: string): Language | undefined => (isLanguage(code) ? code : undefined)
  return { explicit: known(explicit), cookie: known(cookie), accepted: accepted.filter(isLanguage) }
}

/**
 * The path in `app/` that serves a route. Every request is rewritten through here, so an internal
 * path asked for directly lands below some site's root, where it is a 404.
 */
export function internalPath(route: Route, hints: LanguageHints): string {
  switch (route.surface) {
    case 'admin':
    case 'merchant':
      return `/${route.surface}${route.path}`
    case 'store':
      return `/store${route.code ? `/${route.code}` : ''}${route.path}`
    case 'storefront':
      return `/sites/${encodeSite(route.site)}/${encodeHints({ ...hints, explicit: route.language })}${route.path}`
    case 'platform':
      return `/platform${route.path}`
    case 'elsewhere':
      return '/elsewhere'
    default:
      return '/platform/not-found'
  }
}
