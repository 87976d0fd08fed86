import { headers } from 'next/headers'
import { permanentRedirect } from 'next/navigation'
import { requestFacts } from '@/lib/http/request-facts'
import { PUBLIC_PATH_HEADER } from '@/lib/routing/internal-paths'
import type { PublicCall } from './current-call'

/** Sends a store's other hosts to its primary domain. Path mode stays, as the way in when a domain breaks. */
export async function keepToPrimaryDomain({ ctx, location: { site } }: PublicCall): Promise<void> {
  const primary = ctx.store?.primaryDomain
  if (!primary || site.mode === 'path' || (site.mode === 'domain' && site.domain === primary)) return
  const asked = new Headers(await headers())
  const { secure, port } = requestFacts(asked)
  permanentRedirect(`${secure ? 'https' : 'http'}://${primary}${port}${asked.get(PUBLIC_PATH_HEADER) ?? '/'}`)
}
