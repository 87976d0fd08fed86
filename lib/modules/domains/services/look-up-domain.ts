import { Resolver } from 'node:dns/promises'
import { BlockList, isIPv6 } from 'node:net'
import { config } from '../config'
import type { Findings } from '../shapes'
import { proofName } from './dns-records'

const TRY_MS = 1500
const DEADLINE_MS = 5000

/** Empty when DNS says that there is no such record; undefined when it does not say. */
type Answer = string[] | undefined

export interface Lookup extends Pick<Findings, 'routing' | 'other_targets'> {
  texts: Answer
}

const privateNetworks = new BlockList()
for (const range of [
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.168.0.0/16',
  'fc00::/7',
  'fe80::/10',
]) {
  const [network = '', bits] = range.split('/')
  privateNetworks.addSubnet(network, Number(bits), isIPv6(network) ? 'ipv6' : 'ipv4')
}

/** Anyone may claim any name, and the resolver may know the operator's internal ones. */
const mayBeShown = (address: string) => !privateNetworks.check(address, isIPv6(address) ? 'ipv6' : 'ipv4')

const answerOf = (query: Promise<string[]>): Promise<Answer> =>
  query.catch(({ code }: NodeJS.ErrnoException) =>
    code === 'ENOTFOUND' || code === 'ENODATA' ? [] : undefined,
  )

async function addressesOf(resolver: Resolver, name: string): Promise<Answer> {
  const [v4, v6] = await Promise.all([answerOf(resolver.resolve4(name)), answerOf(resolver.resolve6(name))])
  return v4 && v6 && [...v4, ...v6]
}

/** A long value comes in pieces, and some providers store the quotes that were typed around it. */
const textOf = (pieces: string[]) => pieces.join('').replace(/^[\s"]+|[\s"]+$/g, '')

async function findRouting(
  resolver: Resolver,
  domain: string,
  target: string,
): Promise<Omit<Lookup, 'texts'>> {
  const [aliases, addresses, targetAddresses] = await Promise.all([
    answerOf(resolver.resolveCname(domain)),
    addressesOf(resolver, domain),
    addressesOf(resolver, target),
  ])
  const alias = aliases?.[0]?.toLowerCase()
  const ours = [...config().IP_ADDRESSES, ...(targetAddresses ?? [])]
  // One stray address, such as the previous host's AAAA record, sends some of the shoppers there.
  const strays = addresses?.filter((address) => !ours.includes(address)) ?? []

  if (alias === target || (addresses?.length && strays.length === 0))
    return { routing: 'here', other_targets: [] }
  if (!aliases || !addresses || (strays.length > 0 && !targetAddresses))
    return { routing: 'lookup_failed', other_targets: [] }
  if (alias) return { routing: 'elsewhere', other_targets: [alias] }
  return { routing: strays.length > 0 ? 'elsewhere' : 'nowhere', other_targets: strays.filter(mayBeShown) }
}

/** Asks DNS for a domain's proof, and whether it leads to `target`. A failure is part of the answer. */
export async function lookUpDomain(domain: string, target: string): Promise<Lookup> {
  // A resolver of its own remembers nothing, and can be cancelled without touching other lookups.
  const resolver = new Resolver({ timeout: TRY_MS, tries: 2 })
  if (config().DNS_SERVERS.length > 0) resolver.setServers(config().DNS_SERVERS)
  const deadline = setTimeout(() => resolver.cancel(), DEADLINE_MS)
  const [texts, routing] = await Promise.all([
    answerOf(resolver.resolveTxt(proofName(domain)).then((records) => records.map(textOf))),
    findRouting(resolver, domain, target),
  ]).finally(() => clearTimeout(deadline))
  return { texts, ...routing }
}
