import { systemContext } from '@/lib/kernel/context'
import { routeNotFound } from '@/lib/kernel/errors'
import type { ModuleRegistry } from '@/lib/kernel/registry'
import { readBody } from './read-body'

const LIMIT_MB = 1

/** Outside maintenance mode and the rate limits: the sender's signature is what admits it. */
export async function serveWebhook(
  modules: ModuleRegistry,
  name: string,
  request: Request,
): Promise<Response> {
  const webhook = modules.all.flatMap((module) => module.webhooks ?? []).find((known) => known.name === name)
  if (!webhook) throw routeNotFound()
  await webhook.receive(systemContext(modules), await readBody(request, LIMIT_MB), request.headers)
  return Response.json({ received: true })
}
