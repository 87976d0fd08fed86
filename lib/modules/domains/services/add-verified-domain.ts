import { onViolation } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { hasSubdomains, normalizeHost, ownHosts } from '@/lib/routing/hosts'
import { ownHostOf } from '@/lib/routing/resolve-route'
import { domainTaken } from '../errors'
import { storeDomains } from '../schema'

/** For a caller who vouches for the domain. Answers it as it is stored. */
export async function addVerifiedDomain(ctx: StoreContext, host: string): Promise<string> {
  const domain = normalizeHost(host)
  if (!domain?.includes('.') || !hasSubdomains(domain)) throw invalidField('domain', 'domain')
  if (ownHostOf(domain, ownHosts())) throw invalidField('domain', 'own_domain')

  const verified = { verifiedAt: ctx.now() }
  const insert = ctx.db
    .insert(storeDomains)
    .values({ domain, ...verified })
    .onConflictDoUpdate({ target: [storeDomains.storeId, storeDomains.domain], set: verified })
  await onViolation(insert, { store_domains_verified_key: () => domainTaken({ domain }) })
  return domain
}
