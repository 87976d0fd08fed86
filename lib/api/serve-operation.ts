import { serialize } from 'hono/utils/cookie'
import { sessionCookie } from '@/lib/auth/session-cookies'
import { renewSession } from '@/lib/auth/sessions'
import { cookieOptions } from '@/lib/http/cookies'
import { requestFacts } from '@/lib/http/request-facts'
import { isLanguage } from '@/lib/i18n/languages'
import { routeNotFound } from '@/lib/kernel/errors'
import type { ModuleRegistry } from '@/lib/kernel/registry'
import { logger } from '@/lib/log/logger'
import { describeError } from '@/lib/operations/describe-error'
import { type Download, download, downloadHeaders } from '@/lib/operations/download'
import { type Call, openCall, own } from '@/lib/operations/open-call'
import type { Operation } from '@/lib/operations/operation'
import { runOperation } from '@/lib/operations/run-operation'
import { resolveRoute, type Site } from '@/lib/routing/resolve-route'
import { withScratch } from '@/lib/storage/scratch'
import { readInput, takesBody } from './read-input'
import { startDownload } from './start-download'

/** The store that a call on one of the platform's own hosts names: by header, else by the page it came from. */
function namedSite(headers: Headers, surface: 'store' | 'storefront'): Site | undefined {
  const code = headers.get('x-store-code')?.trim().toLowerCase()
  if (code) return { mode: 'path', code }
  const referer = headers.get('referer') ?? ''
  if (!URL.canParse(referer)) return undefined
  const page = resolveRoute(new URL(referer).host, new URL(referer).pathname, own)
  if (page.surface === 'storefront' && surface === 'storefront') return page.site
  return page.surface === 'store' && surface === 'store' && page.code
    ? { mode: 'path', code: page.code }
    : undefined
}

function siteOf({ headers, url }: Request, { surface }: Operation): Site | undefined {
  const route = resolveRoute(requestFacts(headers).host, new URL(url).pathname, own)
  if (route.surface !== 'api') throw routeNotFound()
  // A store's host serves that store alone, and staff never sign in there.
  if (route.site && surface !== 'storefront' && surface !== 'platform') throw routeNotFound()
  return (
    route.site ?? (surface === 'store' || surface === 'storefront' ? namedSite(headers, surface) : undefined)
  )
}

function reply(body: unknown, status: number, call?: Call, file?: Download): Response {
  const about = file ? downloadHeaders(file) : { 'content-type': 'application/json' }
  const headers = new Headers({ ...about, 'cache-control': 'no-store' })
  if (call?.allowance) {
    headers.set('x-ratelimit-limit', String(call.allowance.limit))
    headers.set('x-ratelimit-remaining', String(call.allowance.remaining))
    headers.set('x-ratelimit-reset', String(Math.floor(Date.now() / 1000) + call.allowance.resetSeconds))
  }
  for (const cookie of call?.cookiesToSet ?? []) {
    headers.append(
      'set-cookie',
      serialize(cookie.name, cookie.value, cookieOptions(cookie, call?.secure ?? false)),
    )
  }
  return new Response(file ? file.content : JSON.stringify(body), { status, headers })
}

/** Messages are in English unless the caller asks with `X-Language`. */
export function errorReply(error: unknown, request: Request, operation?: Operation, call?: Call): Response {
  const asked = request.headers.get('x-language')
  const log = call?.ctx.log ?? logger().child({ request_id: request.headers.get('x-request-id') })
  const { reply: body } = describeError(
    error,
    { language: isLanguage(asked) ? asked : 'en', log },
    (field) => {
      if (operation?.path.includes(`{${field}}`)) return 'path'
      return operation && takesBody(operation) ? 'body' : 'query'
    },
  )
  const response = reply(body, body.status_code, call)
  if (body.status_code === 429) response.headers.set('retry-after', String(body.details.retry_after))
  if (body.error_code === 'MAINTENANCE_MODE') response.headers.set('retry-after', '60')
  if (body.status_code === 401) response.headers.set('www-authenticate', 'Bearer')
  return response
}

async function renewCookie({ ctx, cookieSession, browser }: Call): Promise<void> {
  const token = cookieSession && (await renewSession(ctx, cookieSession))
  if (token) browser.setCookie(sessionCookie(cookieSession.audience, ctx.store?.code, token))
}

export async function serveOperation(
  modules: ModuleRegistry,
  operation: Operation,
  request: Request,
  params: Record<string, string>,
): Promise<Response> {
  let call: Call | undefined
  try {
    call = await openCall(modules, {
      surface: operation.surface,
      headers: request.headers,
      writes: operation.method !== 'GET',
      site: siteOf(request, operation),
    })
    await renewCookie(call)
    const opened = call
    const output = await withScratch((scratch) =>
      runOperation(opened, operation, () => readInput(request, operation, params, scratch)),
    )
    const file =
      operation.output === download ? await startDownload(output as Download, call.ctx.log) : undefined
    const response = reply(output, operation.status ?? 200, call, file)
    // Hono drops this body unread, which would leave its source open.
    if (request.method === 'HEAD') await response.body?.cancel()
    return response
  } catch (error) {
    return errorReply(error, request, operation, call)
  }
}
