import { type NextRequest, NextResponse } from 'next/server'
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

/** Next answers a bare 500 to a path that it cannot decode, such as `/50%-off`. Escaped, that is an ordinary 404. */
function decodable(path: string): string {
  try {
    decodeURIComponent(path)
    return path
  } catch {
    return path.replaceAll('%', '%25')
  }
}

/** Routes, and never authorises: pages and actions ask the operation layer themselves. */
export function middleware(request: NextRequest) {
  const { host, secure, requestId } = requestFacts(request.headers)
  const target = new URL(request.url)
  const { pathname } = target
  const path = decodable(pathname)
  if (/^\/(api|v1|uploads)\//.test(path))
    return path === pathname
      ? NextResponse.next()
      : NextResponse.rewrite(new URL(`/api/undecodable${target.search}`, target))
  const route = resolveRoute(host, path, own)

  const policy = contentSecurityPolicy(route.surface === 'storefront' ? undefined : btoa(crypto.randomUUID()))
  const headers = new Headers(request.headers)
  headers.set(PUBLIC_PATH_HEADER, pathname + target.search.replace(/[?&]_rsc(=[^&]*)?$/, ''))
  headers.set('x-request-id', requestId)
  // Next takes the nonce for its own scripts from the request's copy of the policy.
  headers.set('content-security-policy', policy)

  const cookie = request.cookies.get(LANGUAGE_COOKIE)?.value

  target.pathname = internalPath(route, {
    cookie: isLanguage(cookie) ? cookie : undefined,
    accepted: acceptedLanguages(request.headers.get('accept-language')),
  })
  const init = {
    request: { headers },
    headers: { ...securityHeaders(secure), 'content-security-policy': policy, 'x-request-id': requestId },
  }
  return target.pathname === pathname ? NextResponse.next(init) : NextResponse.rewrite(target, init)
}
