import { randomBytes } from 'node:crypto'
import { isIPv6 } from 'node:net'
import type { Platform } from '@/lib/kernel/tenants'
import { ownHosts } from '@/lib/routing/hosts'
import { config } from '../config'
import type { Claim } from '../schema'
import type { DnsRecord } from '../shapes'

/** A name of its own, as nothing may stand beside the domain's CNAME. */
export const proofName = (domain: string) => `_stoa.${domain}`

/** It is published, so it need only be unique; this length fits one line of a phone. */
export const newToken = () => `stoa=${randomBytes(10).toString('hex')}`

export const cnameTarget = (platform: Pick<Platform, 'domain'>) =>
  config().CNAME_TARGET ?? platform.domain ?? ownHosts().main

function routingRecords(name: string, target: string): DnsRecord[] {
  const addresses = (purpose: DnsRecord['purpose']) =>
    config().IP_ADDRESSES.map((value) => ({ purpose, type: isIPv6(value) ? 'AAAA' : 'A', name, value }))
  // Two labels are surely a root, which cannot have a CNAME. More may be one too, as example.co.uk is.
  if (name.split('.').length === 2 && config().IP_ADDRESSES.length > 0) return addresses('routing')
  return [{ purpose: 'routing', type: 'CNAME', name, value: target }, ...addresses('routing_alternative')]
}

/** What the merchant has to enter at their DNS provider. */
export function recordsFor(
  { domain, token, vercel }: Claim,
  platform: Pick<Platform, 'domain'>,
): DnsRecord[] {
  return [
    { purpose: 'ownership', type: 'TXT', name: proofName(domain), value: token },
    ...routingRecords(domain, cnameTarget(platform)),
    ...(vercel?.challenges ?? []).map((record) => ({ purpose: 'vercel' as const, ...record })),
  ]
}
