import { z } from 'zod'
import { listQuery, pageFields, time } from '@/lib/operations/fields'

const findingsShape = z.object({
  ownership: z
    .enum(['found', 'missing', 'other_value', 'held_elsewhere', 'lookup_failed'])
    .describe(
      'The TXT record. `held_elsewhere`: it is right, but so is that of the store that has the domain',
    ),
  other_values: z.array(z.string()).describe('The other TXT values at that name'),
  routing: z.enum(['here', 'elsewhere', 'nowhere', 'lookup_failed']).describe('Where the name points'),
  other_targets: z.array(z.string()).describe('Its CNAME target or addresses that are not the platform’s'),
})

const recordShape = z.object({
  purpose: z
    .enum(['ownership', 'routing', 'routing_alternative', 'vercel'])
    .describe('`routing_alternative` replaces `routing` where a CNAME is not possible'),
  type: z.string(),
  name: z.string(),
  value: z.string(),
})

const vercelShape = z.object({
  status: z.enum(['queued', 'challenged', 'ready', 'failed']),
  error: z.string().nullable().describe('Vercel’s own words; null if it gave none'),
})

export const domainShape = z.object({
  id: z.int(),
  domain: z.string().describe('In punycode'),
  name: z.string().describe('In Unicode'),
  url: z.string(),
  status: z.enum(['pending', 'verified', 'lost']),
  is_primary: z.boolean(),
  is_reachable: z
    .boolean()
    .describe('Whether shoppers arrive through it, as far as the last check could tell'),
  records: z.array(recordShape),
  last_check: findingsShape.extend({ at: time() }).nullable(),
  next_check_at: time().nullable(),
  vercel: vercelShape.nullable(),
  verified_at: time().nullable(),
  expires_at: time().nullable().describe('When it is removed, unless it is verified by then'),
  created_at: time(),
})

export const domainQuery = listQuery().omit({ search: true })

export const domainList = z.object({ domains: z.array(domainShape), ...pageFields })

export const addressShape = z.object({
  primary_domain: z.string().nullable(),
  storefront_url: z.string().describe('Where shoppers end up'),
  platform_url: z.string().describe('The address that the platform gives the store'),
})

export const storeDomainList = domainList.extend({ ...addressShape.shape, max_domains: z.int() })

export type Findings = z.output<typeof findingsShape>
export type DnsRecord = z.output<typeof recordShape>
export type VercelState = z.output<typeof vercelShape> & { challenges: Omit<DnsRecord, 'purpose'>[] }
export type DomainView = z.output<typeof domainShape>
export type StoreDomainList = z.output<typeof storeDomainList>
