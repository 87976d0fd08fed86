// The middleware loads this, so it imports nothing that needs Node.
import { parse as parseCookies } from 'hono/utils/cookie'
import { publicPages } from '@/lib/generated/public-pages'
import { requestFacts } from '@/lib/http/request-facts'
import { languageHints } from '@/lib/i18n/resolve-language'
import { ownHosts } from '@/lib/routing/hosts'
import { isPreview, type Route, resolveRoute } from '@/lib/routing/resolve-route'

/** A path below a shop's root, in which `*` may stand for the last part. */
export type PagePattern = `/${string}`

const own = ownHosts()
const patterns = new Set<string>(Object.values(publicPages).flat())

type ShopRoute = Extract<Route, { surface: 'storefront' }>

/** Whether a module has listed the page in its `public-pages.ts`. */
export const isPublicPage = (method: string, route: Route): route is ShopRoute =>
  (method === 'GET' || method === 'HEAD') &&
  route.surface === 'storefront' &&
  !isPreview(route.site) &&
  (patterns.has(route.path || '/') || patterns.has(route.path.replace(/[^/]+$/, '*')))

/** All that a request for a public page may say of its visitor; undefined for any other request. */
export function publicRequest(method: string, url: string, headers: Headers) {
  const route = resolveRoute(requestFacts(headers).host, url.split('?')[0] ?? '', own)
  if (!isPublicPage(method, route)) return undefined
  const { cookie, accepted } = languageHints(headers, parseCookies(headers.get('cookie') ?? ''))
  // Some CDNs ignore Vary, so they may keep only the copy that someone with no wishes would get.
  const isShared = Boolean(route.language) || (!cookie && !accepted?.length)
  return { route, hints: { cookie, accepted }, isShared }
}

export type PublicRequest = NonNullable<ReturnType<typeof publicRequest>>
