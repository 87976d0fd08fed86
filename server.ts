import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import next from 'next'
import { api } from '@/lib/api/app'
import { API_PATHS } from '@/lib/api/create-api'
import { createPageCache } from '@/lib/cache/page-cache'
import { settings } from '@/lib/config/settings'
import { modules } from '@/lib/generated/modules'
import { settleForwarding } from '@/lib/http/forwarding'
import { listen } from '@/lib/http/ports'
import { processState } from '@/lib/kernel/process-state'

const DRAIN_MS = 10_000
/** For a request's whole body: an import's file is large, and the line may be slow. */
const UPLOAD_MS = 30 * 60_000

/** The self-hosted server: the API, uploads and cached pages directly, many times faster than through Next; the rest by Next. */
export async function startServer(dir: string): Promise<{ stop(): Promise<void> }> {
  const { PORT, HOST, PAGE_CACHE_MB } = settings()
  processState('own-server', () => true)

  const pages = next({ dir, dev: false, hostname: 'localhost', port: PORT })
  await pages.prepare()
  const cache = createPageCache(modules, pages.getRequestHandler(), PAGE_CACHE_MB * 2 ** 20)
  const serveApi = getRequestListener(api.fetch, { overrideGlobalObjects: false })

  const server = createServer({ requestTimeout: UPLOAD_MS }, (request, response) => {
    settleForwarding(request)
    if (request.method !== 'GET') response.once('finish', cache.noteWrite)
    void (API_PATHS.test(request.url ?? '') ? serveApi : cache.serve)(request, response)
  })
  // Longer than the idle time of common proxies, which would otherwise reuse a closed connection.
  server.keepAliveTimeout = 125_000
  await listen(server, PORT, HOST)

  return {
    async stop() {
      const closed = once(server.close(), 'close')
      const idle = setInterval(() => server.closeIdleConnections(), 50)
      const patience = setTimeout(() => server.closeAllConnections(), DRAIN_MS)
      await closed
      clearInterval(idle)
      clearTimeout(patience)
    },
  }
}
