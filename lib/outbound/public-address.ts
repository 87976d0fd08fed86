import { BlockList, isIP } from 'node:net'

function ranges(family: 'ipv4' | 'ipv6', list: string[]): BlockList {
  const found = new BlockList()
  for (const [network = '', bits] of list.map((range) => range.split('/')))
    found.addSubnet(network, Number(bits), family)
  return found
}

const SPECIAL_V4 = ranges('ipv4', [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.0.2.0/24',
  '192.88.99.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '198.51.100.0/24',
  '203.0.113.0/24',
  '224.0.0.0/3',
])

/** This leaves out the forms that wrap an IPv4 address, but for Teredo and 6to4, which are listed below. */
const GLOBAL_V6 = ranges('ipv6', ['2000::/3'])
const SPECIAL_V6 = ranges('ipv6', ['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20'])

/** Whether an IP address belongs to the open internet. Anything else, such as a name, does not. */
export function isPublicAddress(address: string): boolean {
  const family = isIP(address)
  if (family === 4) return !SPECIAL_V4.check(address, 'ipv4')
  return family === 6 && GLOBAL_V6.check(address, 'ipv6') && !SPECIAL_V6.check(address, 'ipv6')
}
