import { expect, test } from 'vitest'
import { readVariables } from '@/lib/config/read-variables'
import { variables } from './config'

const read = (env) => readVariables(variables, env, 'DOMAINS_')

test('hosts and addresses are read as DNS spells them', () => {
  const values = read({
    DOMAINS_CNAME_TARGET: 'Edge.Example.test.',
    DOMAINS_IP_ADDRESSES: '192.0.2.1, 2001:DB8:0:0::1',
    DOMAINS_DNS_SERVERS: '192.0.2.53,192.0.2.53:5353,2001:db8::53,[2001:db8::53]:5353',
  })
  expect(values).toMatchObject({
    CNAME_TARGET: 'edge.example.test',
    IP_ADDRESSES: ['192.0.2.1', '2001:db8::1'],
  })
  expect(values.DNS_SERVERS).toHaveLength(4)
})

test.each([
  ['DOMAINS_CNAME_TARGET', 'https://edge.example.test'],
  ['DOMAINS_CNAME_TARGET', '192.0.2.1'],
  ['DOMAINS_IP_ADDRESSES', 'edge.example.test'],
  ['DOMAINS_DNS_SERVERS', 'dns.example.test'],
  ['DOMAINS_DNS_SERVERS', '192.0.2.53:70000'],
  ['DOMAINS_VERCEL_API_URL', 'ftp://example.test'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => read({ [name]: value })).toThrow(name)
})

test('a Vercel token needs its project', () => {
  expect(() => read({ DOMAINS_VERCEL_TOKEN: 'token' })).toThrow('DOMAINS_VERCEL_PROJECT_ID')
})
