import { isIP } from 'node:net'
import type { Context } from '@/lib/kernel/context'
import { findSiteStore } from '@/lib/operations/open-call'
import { normalizeHost, ownHosts } from '@/lib/routing/hosts'
import { ownHostOf, resolveRoute } from '@/lib/routing/resolve-route'

const OWN_PREFIXES = ['', 'admin.', 'api.', 'www.']

/** Whether a request for this host name would be served now, by the platform or by an open store. */
export async function isLiveHost(ctx: Context, asked: string): Promise<boolean> {
  const [host, own] = [normalizeHost(asked), ownHosts()]
  if (!host || isIP(host) || host.startsWith('[')) return false
  const base = ownHostOf(host, own)
  if (base && OWN_PREFIXES.some((prefix) => host === prefix + base)) return true
  const route = resolveRoute(host, '/', own)
  return route.surface === 'storefront' && (await findSiteStore(ctx.modules, route.site)) !== undefined
}
