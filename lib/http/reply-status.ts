import { AsyncLocalStorage } from 'node:async_hooks'
import { subscribe } from 'node:diagnostics_channel'
import type { ServerResponse } from 'node:http'
import { processState } from '@/lib/kernel/process-state'

// A page's only way to a 404 is `notFound()`, which Next answers with an empty body that a script fills in.
// To send the status with a rendered page, the page has to reach Node's own reply.

const replies = processState('replies', () => new AsyncLocalStorage<ServerResponse>())

/** From now on, whatever serves a request in this process can reach its reply. */
export function trackReplies(): void {
  subscribe('http.server.request.start', (event) =>
    replies.enterWith((event as { response: ServerResponse }).response),
  )
}

/** For a page that is rendered into another reply than its request's own. */
export const withReply = (reply: ServerResponse, serve: () => void) => replies.run(reply, serve)

/** Gives the page that is being rendered the status 404. False where the reply is out of reach, as on Vercel. */
export function answerAsMissing(): boolean {
  const reply = replies.getStore()
  if (!reply) return false
  if (!reply.headersSent) reply.statusCode = 404
  return reply.statusCode === 404
}
