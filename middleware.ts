import { type NextRequest, NextResponse } from 'next/server'
import { isPublicPage } from '@/lib/cache/public-pages'
import { sharedCaching } from '@/lib/http/caching'
import { requestFacts } from '@/lib/http/request-facts'
import { contentSecurityPolicy, securityHeaders } from '@/lib/http/security-headers'
import { isLanguage, LANGUAGE_COOKIE } from '@/lib/i18n/languages'
import { acceptedLanguages } from '@/lib/i18n/resolve-language'
import { ownHosts } from '@/lib/routing/hosts'
import { internalPath, PUBLIC_PATH_HEADER } from '@/lib/routing/internal-paths'
import { resolveRoute } from '@/lib/routing/resolve-route'

// Middleware cuts request bodies at 10 MB, so the API and uploads stay out of it, unless their path has a `%`.
export const config = {
  matcher: [
    '/((?!api/|v1/|uploads/|assets/|_next/|health$|docs$|openapi\\.json$).*)',
    '/((?:api|v1|uploads)/.*%.*)',
  ],
}

const own = ownHosts()

/** Next answers a bare 500 to a path that it cannot decode, such as `/50%-off`, so none may reach its routes. */
function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path)
    return true
  } catch {
    return false
  }
}

function passToApi(target: URL) {
  if (isDecodable(target.pathname)) return NextResponse.next()
  return NextResponse.rewrite(new URL(`/api/undecodable${target.search}`, target))
}

/** Routes, and never authorises: pages and actions ask the operation layer themselves. */
export function middleware(request: NextRequest) {
  const target = new URL(request.url)
  const { pathname } = target
  if (/^\/(api|v1|uploads)\//.test(pathname)) return passToApi(target)

  const { host, secure, requestId } = requestFacts(request.headers)
  const route = resolveRoute(host, isDecodable(pathname) ? pathname : pathname.replaceAll('%', '%25'), own)

  const policy = contentSecurityPolicy(route.surface === 'storefront' ? undefined : btoa(crypto.randomUUID()))
  const headers = new Headers(request.headers)
  headers.set(PUBLIC_PATH_HEADER, pathname + target.search.replace(/[?&]_rsc(=[^&]*)?$/, ''))
  headers.set('x-request-id', requestId)
  // Next takes the nonce for its own scripts from the request's copy of the policy.
  headers.set('content-security-policy', policy)

  // What a page cannot know, it cannot show to the next visitor.
  const isPublic = isPublicPage(request.method, route)
  if (isPublic) for (const name of ['cookie', 'authorization']) headers.delete(name)

  const cookie = request.cookies.get(LANGUAGE_COOKIE)?.value

  target.pathname = internalPath(route, {
    cookie: isLanguage(cookie) ? cookie : undefined,
    accepted: acceptedLanguages(request.headers.get('accept-language')),
  })
  const init = {
    request: { headers },
    headers: {
      ...securityHeaders(secure),
      'content-security-policy': policy,
      'x-request-id': requestId,
      // Next replaces Vary, so from here only an address that names its language can be shared. See `settleReply`.
      ...(isPublic && route.language && { 'cache-control': sharedCaching() }),
    },
  }
  return target.pathname === pathname ? NextResponse.next(init) : NextResponse.rewrite(target, init)
}
