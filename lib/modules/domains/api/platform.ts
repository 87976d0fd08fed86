import { z } from 'zod'
import { routeNotFound } from '@/lib/kernel/errors'
import { operationsOf } from '@/lib/operations/operation'
import { isLiveHost } from '../services/is-live-host'

const operation = operationsOf('domains', 'platform')

export const askForCertificate = operation({
  route: 'GET /domains/ask',
  summary: 'Whether a host may get a certificate, for Caddy’s on-demand TLS: 200 if it is live, else 404',
  permission: 'public',
  duringMaintenance: true,
  // Caddy asks from one address for every unknown name, so strangers could use up a limit for the real ones.
  unlimited: true,
  input: z.object({ domain: z.string() }),
  output: z.object({ domain: z.string() }),
  async handler(ctx, { domain }) {
    if (!(await isLiveHost(ctx, domain))) throw routeNotFound()
    return { domain }
  },
})
