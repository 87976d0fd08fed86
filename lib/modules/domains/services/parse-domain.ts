import { isIP } from 'node:net'
import { invalidField } from '@/lib/kernel/errors'
import { hasSubdomains, normalizeHost, ownHosts } from '@/lib/routing/hosts'
import { ownHostOf } from '@/lib/routing/resolve-route'
import { config } from '../config'
import { proofName } from './dns-records'

const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/
const PRIVATE_ENDING = /\.(localhost|local|internal|arpa)$/
const LONGEST_NAME = 253

export const isOwnHost = (host: string) =>
  Boolean(ownHostOf(host, ownHosts())) || host === config().CNAME_TARGET

/** The domain in what someone pasted, as it is stored: lower case and in punycode. */
export function parseDomain(pasted: string): string {
  const [authority = ''] = pasted
    .trim()
    .replace(/^(https?:)?\/\//i, '')
    .split(/[/?#]/)
  if (authority.includes('*')) throw invalidField('domain', 'wildcard_domain')

  const domain = normalizeHost(authority) ?? ''
  if (isIP(authority) || isIP(domain) || domain.startsWith('['))
    throw invalidField('domain', 'address_as_domain')
  if (isOwnHost(domain)) throw invalidField('domain', 'own_domain')

  const labels = domain.split('.')
  const isWellFormed = labels.length > 1 && labels.every((label) => LABEL.test(label))
  if (!isWellFormed || proofName(domain).length > LONGEST_NAME) throw invalidField('domain', 'domain')
  if (PRIVATE_ENDING.test(domain) || !hasSubdomains(domain)) throw invalidField('domain', 'reserved_domain')
  return domain
}
