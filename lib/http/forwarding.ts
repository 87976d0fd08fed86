import { randomUUID } from 'node:crypto'
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import { BlockList, isIP } from 'node:net'
import { type Settings, settings } from '@/lib/config/settings'

type ProxySettings = Pick<Settings, 'TRUSTED_PROXIES' | 'CLOUDFLARE_ENABLED'>

const CLAIMED = /^(x-forwarded-|cf-|x-stoa-|x-real-ip$|forwarded$|x-request-id$)/

const family = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4')
const plain = (address: string) => address.trim().replace(/^::ffff:(?=\d+\.)/, '')
const values = (header: string | string[] | undefined) =>
  String(header ?? '')
    .split(',')
    .map(plain)
    .filter(Boolean)

/** Builds the function that says what a request's headers may be believed about its origin. */
export function forwardingRules({ TRUSTED_PROXIES, CLOUDFLARE_ENABLED }: ProxySettings) {
  const proxies = new BlockList()
  for (const [address = '', bits] of TRUSTED_PROXIES.map((entry) => entry.split('/'))) {
    if (bits) proxies.addSubnet(address, Number(bits), family(address))
    else proxies.addAddress(address, family(address))
  }
  const trusted = (address: string) =>
    TRUSTED_PROXIES.length > 0 && isIP(address) !== 0 && proxies.check(address, family(address))

  return (rawPeer: string, headers: IncomingHttpHeaders): Record<string, string> => {
    const peer = plain(rawPeer)
    const claimed = trusted(peer) ? headers : {}
    const cloudflare = CLOUDFLARE_ENABLED ? claimed : {}
    // Each proxy appends its own peer, so the client is the last entry that is not one of ours.
    const chain = values(claimed['x-forwarded-for'])
    const client =
      values(cloudflare['cf-connecting-ip'])[0] ?? chain.findLast((hop) => !trusted(hop)) ?? chain[0]
    const secure =
      String(cloudflare['cf-visitor']).includes('"https"') ||
      values(claimed['x-forwarded-proto'])[0] === 'https'
    const id = values(cloudflare['cf-ray'] ?? claimed['x-request-id'])[0] ?? ''
    const country = values(cloudflare['cf-ipcountry'])[0]
    return {
      'x-forwarded-for': client && isIP(client) ? client : peer,
      'x-forwarded-host': values(claimed['x-forwarded-host']).at(-1) ?? headers.host ?? '',
      'x-forwarded-proto': secure ? 'https' : 'http',
      'x-request-id': /^[\w-]{8,64}$/.test(id) ? id : randomUUID(),
      ...(country && { 'cf-ipcountry': country }),
    }
  }
}

let believable: ReturnType<typeof forwardingRules> | undefined

/**
 * Replaces what a client claims about itself with what can be believed, at the one point that sees the
 * real peer. All later code reads `X-Forwarded-*` without doubt, as it can on Vercel.
 */
export function settleForwarding(request: IncomingMessage): void {
  believable ??= forwardingRules(settings())
  const { headers } = request
  const settled = believable(request.socket.remoteAddress ?? '', headers)
  for (const name of Object.keys(headers)) if (CLAIMED.test(name)) delete headers[name]
  Object.assign(headers, settled)
  // Next reads `headers`; the API's adapter reads `rawHeaders`.
  request.rawHeaders = Object.entries(headers).flatMap(([name, value]) => [name, String(value)])
}
