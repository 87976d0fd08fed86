import { domainToUnicode } from 'node:url'
import type { Context } from '@/lib/kernel/context'
import type { Platform } from '@/lib/kernel/tenants'
import { storefrontUrl } from '@/lib/routing/links'
import { usesVercel } from '../config'
import type { Claim } from '../schema'
import type { DomainView } from '../shapes'
import { expiryOf } from '../timing'
import { recordsFor } from './dns-records'

/** The store whose domain it is, which in the admin area may be a closed one. */
export interface DomainStore {
  code: string
  subdomain: string
  platform: Pick<Platform, 'domain'>
}

export const nameOf = ({ domain }: Pick<Claim, 'domain'>) => domainToUnicode(domain) || domain

export const isReachable = ({ verifiedAt, findings, vercel }: Claim) =>
  verifiedAt !== null && findings?.routing === 'here' && (!usesVercel() || vercel?.status === 'ready')

export function presentDomain({ origin }: Context, store: DomainStore, stored: Claim): DomainView {
  const claim = usesVercel() ? stored : { ...stored, vercel: null }
  const { findings, checkedAt, vercel } = claim
  return {
    id: claim.id,
    domain: claim.domain,
    name: nameOf(claim),
    url: storefrontUrl(origin, { ...store, primaryDomain: claim.domain }),
    status: claim.verifiedAt ? 'verified' : claim.lostAt ? 'lost' : 'pending',
    is_primary: claim.isPrimary,
    is_reachable: isReachable(claim),
    records: recordsFor(claim, store.platform),
    last_check: findings && checkedAt && { at: checkedAt.toISOString(), ...findings },
    next_check_at: claim.nextCheckAt?.toISOString() ?? null,
    vercel: vercel && { status: vercel.status, error: vercel.error },
    verified_at: claim.verifiedAt?.toISOString() ?? null,
    expires_at: expiryOf(claim)?.toISOString() ?? null,
    created_at: claim.createdAt.toISOString(),
  }
}
