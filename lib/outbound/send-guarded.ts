import dns from 'node:dns'
import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import { unescape as percentDecoded } from 'node:querystring'
import { settings } from '@/lib/config/settings'
import { addressNotAllowed } from './errors'
import { isPublicAddress } from './public-address'

export interface Outgoing {
  method: string
  headers: Record<string, string>
  body?: Uint8Array | string
  signal: AbortSignal
}

export function webAddress(text: string, base?: URL): URL {
  const url = URL.canParse(text, base) ? new URL(text, base) : undefined
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') throw addressNotAllowed({ cause: 'not_web' })
  return url
}

export function withoutCredentials(url: URL): URL {
  return Object.assign(new URL(url), { username: '', password: '' })
}

const unbracketed = (host: string) => host.replace(/^\[|\]$/g, '')

/** Checks the very answer that the socket goes on to use, so a name cannot change its address in between. */
function guardedLookup(url: URL): LookupFunction {
  const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80))
  const isListed = (host: string) =>
    settings().OUTBOUND_ALLOW_HOSTS.some(
      (entry) => unbracketed(entry.host) === host && (entry.port ?? port) === port,
    )
  const host = unbracketed(url.hostname)
  const isAllowed = (address: string) => isPublicAddress(address) || isListed(address) || isListed(host)
  const refusal = () => addressNotAllowed({ cause: 'not_public', host: url.hostname })
  // Node looks up nothing for a host that is an address already.
  if (isIP(host) && !isAllowed(host)) throw refusal()

  return (name, options, answer) =>
    dns.lookup(name, options, (error, found, family) => {
      if (error) return answer(error, found, family)
      const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address)
      answer(addresses.every(isAllowed) ? null : refusal(), found, family)
    })
}

/** One request, on a connection of its own. It follows no redirect. */
export function sendGuarded(url: URL, { method, headers, body, signal }: Outgoing): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const auth = url.username || url.password ? percentDecoded(`${url.username}:${url.password}`) : undefined
    const options = { method, headers, auth, signal, agent: false, lookup: guardedLookup(url) }
    const client = url.protocol === 'https:' ? https : http
    client.request(withoutCredentials(url), options, resolve).on('error', reject).end(body)
  })
}
