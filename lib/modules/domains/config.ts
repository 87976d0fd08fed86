import { isIP, SocketAddress } from 'node:net'
import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'
import { commaList } from '@/lib/config/variable-types'
import { normalizeHost } from '@/lib/routing/hosts'

function hostName(text: string): string {
  const host = /[/:@]/.test(text) ? null : normalizeHost(text)
  return host && !isIP(host) ? host : ''
}

/** An IPv6 address with a port goes in brackets. */
function isDnsServer(text: string): boolean {
  const [, v6, v4, port] = /^(?:\[(.+)\]|([\d.]+)):(\d+)$/.exec(text) ?? []
  if (!port) return isIP(text) !== 0
  return isIP(v6 ?? v4 ?? '') === (v6 ? 6 : 4) && Number(port) >= 1 && Number(port) <= 65_535
}

const address = z
  .string()
  .refine((text) => isIP(text) !== 0, { error: 'list IP addresses, such as 192.0.2.10,2001:db8::10' })
  // Spelled as a resolver spells it, so that the two can be compared.
  .transform(
    (text) => new SocketAddress({ address: text, family: isIP(text) === 6 ? 'ipv6' : 'ipv4' }).address,
  )

export const variables = z
  .object({
    CNAME_TARGET: z
      .string()
      .transform(hostName)
      .refine(Boolean, {
        error: 'give a bare host name such as shops.example.com, with no scheme, port or path',
      })
      .optional(),
    IP_ADDRESSES: commaList(address),
    DNS_SERVERS: commaList(
      z.string().refine(isDnsServer, { error: 'list IP addresses, such as 192.0.2.53,[2001:db8::53]:5353' }),
    ),
    VERCEL_TOKEN: z
      .string()
      .regex(/^[!-~]+$/, { error: 'paste the token alone, with no spaces' })
      .optional(),
    VERCEL_PROJECT_ID: z.string().optional(),
    VERCEL_TEAM_ID: z.string().optional(),
    VERCEL_API_URL: z
      .url({ protocol: /^https?$/, error: 'give an address such as https://api.vercel.com' })
      .default('https://api.vercel.com'),
  })
  .refine((values) => !values.VERCEL_TOKEN || values.VERCEL_PROJECT_ID, {
    path: ['VERCEL_PROJECT_ID'],
    error: 'with DOMAINS_VERCEL_TOKEN it must be set, to the id in the project’s settings on Vercel',
  })

export const config = defineConfig('domains', variables)

export const usesVercel = () => Boolean(config().VERCEL_TOKEN)
