import { headers } from 'next/headers'
import { modules } from '@/lib/generated/modules'
import { requestFacts } from '@/lib/http/request-facts'
import type { LanguageHints } from '@/lib/i18n/resolve-language'
import { type Call, openCall, own } from '@/lib/operations/open-call'
import { PUBLIC_PATH_HEADER } from '@/lib/routing/internal-paths'
import { dashboardRoot, storefrontPath } from '@/lib/routing/links'
import { type Route, resolveRoute, type Site } from '@/lib/routing/resolve-route'

export interface PageCall extends Call {
  route: Route
  /** The path and query in the browser's address bar. */
  publicPath: string
  /** A link to `path` on the same surface and site. */
  href(path: string): string
}

function siteOf(route: Route): Site | undefined {
  if (route.surface === 'storefront') return route.site
  return route.surface === 'store' && route.code ? { mode: 'path', code: route.code } : undefined
}

function linkOn(route: Route, path: string): string {
  const below = path === '/' ? '' : path
  if (route.surface === 'storefront') return storefrontPath(route, path)
  if (route.surface === 'store') return dashboardRoot('store', route.code) + below
  if (route.surface === 'admin' || route.surface === 'merchant') return dashboardRoot(route.surface) + below
  return route.surface === 'platform' && route.platform ? `/platforms/${route.platform}${below}` : path
}

/** The call behind a page or a server action. Its store comes from the address, so a tab keeps to its own. */
export async function openPageCall(writes: boolean, hints?: LanguageHints): Promise<PageCall> {
  const requestHeaders = new Headers(await headers())
  const publicPath = requestHeaders.get(PUBLIC_PATH_HEADER) ?? '/'
  const route = resolveRoute(requestFacts(requestHeaders).host, publicPath.split('?')[0] ?? '/', own)
  const { surface } = route
  const call = await openCall(modules, {
    surface: surface === 'api' || surface === 'elsewhere' || surface === 'none' ? 'platform' : surface,
    headers: requestHeaders,
    writes,
    site: siteOf(route),
    platformCode: route.surface === 'platform' ? route.platform : undefined,
    hints: hints ?? { explicit: route.surface === 'storefront' ? route.language : undefined },
  })
  return Object.assign(call, { route, publicPath, href: (path: string) => linkOn(route, path) })
}
