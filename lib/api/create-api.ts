import { sql } from 'drizzle-orm'
import { Hono } from 'hono'
import { AUTH_PATH } from '@/lib/auth/providers/auth-js'
import { providerRoutes } from '@/lib/auth/providers/routes'
import { requestFacts } from '@/lib/http/request-facts'
import { securityHeaders } from '@/lib/http/security-headers'
import { systemContext } from '@/lib/kernel/context'
import { databaseUnavailable, routeNotFound } from '@/lib/kernel/errors'
import type { ModuleRegistry } from '@/lib/kernel/registry'
import { logger } from '@/lib/log/logger'
import type { Operation } from '@/lib/operations/operation'
import { servePublicFile } from '@/lib/storage/serve-public-file'
import { docsPage } from './docs-page'
import { openApiDocument } from './openapi'
import { errorReply, serveOperation } from './serve-operation'
import { serveWebhook } from './serve-webhook'

/** The paths that this app answers; Next serves all others. */
export const API_PATHS = /^\/((api|v1|uploads)\/|(health|docs|openapi\.json)(\?|$))/

const SLOW_MS = 2000

/** `/products/search` must be tried before `/products/{id}`. */
const parameterCount = (operation: Operation) => operation.path.split('{').length

export function createApi(modules: ModuleRegistry, operations: Record<string, Operation>): Hono {
  const app = new Hono({ strict: false })

  app.use(async (c, next) => {
    const started = performance.now()
    const { secure, requestId } = requestFacts(c.req.raw.headers)
    await next()
    for (const [name, value] of Object.entries(securityHeaders(secure))) c.res.headers.set(name, value)
    c.res.headers.set('x-request-id', requestId)
    // The route's pattern, not its path, which may hold a cart's or an order's key.
    const entry = {
      request_id: requestId,
      method: c.req.method,
      route: c.req.routePath,
      status: c.res.status,
    }
    const ms = Math.round(performance.now() - started)
    logger()[ms > SLOW_MS ? 'warn' : 'debug']({ ...entry, ms }, 'request')
  })

  for (const operation of Object.values(operations).sort((a, b) => parameterCount(a) - parameterCount(b))) {
    const path = `/v1/${operation.surface}${operation.path.replace(/\{(\w+)\}/g, ':$1')}`
    app.on(operation.method, [`/api${path}`, path], (c) =>
      serveOperation(modules, operation, c.req.raw, c.req.param()),
    )
  }

  app.on('POST', ['/api/v1/webhooks/:name', '/v1/webhooks/:name'], (c) =>
    serveWebhook(modules, c.req.param('name') ?? '', c.req.raw),
  )
  app.route(AUTH_PATH, providerRoutes(modules))

  app.get('/health', async (c) => {
    await systemContext(modules)
      .db.execute(sql`select 1`)
      .catch(() => {
        throw databaseUnavailable()
      })
    return c.json({ status: 'ok' }, 200, { 'cache-control': 'no-store' })
  })

  let document: object | undefined
  app.get('/openapi.json', (c) => {
    document ??= openApiDocument(operations)
    return c.json(document)
  })
  app.get('/docs', docsPage)
  app.get('/uploads/:key{.+}', (c) => servePublicFile(c.req.param('key')))

  app.notFound((c) => errorReply(routeNotFound(), c.req.raw))
  app.onError((error, c) => errorReply(error, c.req.raw))
  return app
}
