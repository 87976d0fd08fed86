import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { verifySecret } from '@/lib/auth/verify-secret'
import { notePageFault } from '@/lib/cache/page-faults'
import { publicRequestOf, settleReply } from '@/lib/cache/settle-reply'
import { settleForwarding } from '@/lib/http/forwarding'
import { trackReplies } from '@/lib/http/reply-status'
import { processState } from '@/lib/kernel/process-state'
import { logger } from '@/lib/log/logger'

/** What `stoa start` does before serving, for when Next runs on its own. */
export async function boot(): Promise<void> {
  if (!process.env.VERCEL) trackReplies()
  if (processState('own-server', () => false)) return
  if (!process.env.VERCEL) {
    // Node announces each request here before any handler sees it, and the real peer is still known.
    subscribe('http.server.request.start', (event) => {
      const { request, response } = event as { request: IncomingMessage; response: ServerResponse }
      settleForwarding(request)
      settleReply(request, response, publicRequestOf(request))
    })
  }
  try {
    await verifySecret()
  } catch (error) {
    const notMigrated = (error as { cause?: { code?: string } }).cause?.code === '42P01'
    if (!notMigrated && (error as Error).name !== 'SetupError') throw error
    console.error(
      notMigrated ? 'The database has no tables yet: run `stoa migrate`.' : (error as Error).message,
    )
    process.exit(1)
  }
}

export function logPageError(error: unknown, request: { headers: NodeJS.Dict<string | string[]> }): void {
  const { digest } = error as { digest?: string }
  notePageFault()
  logger().error({ error, digest, request_id: request.headers['x-request-id'] }, 'page failed')
}
