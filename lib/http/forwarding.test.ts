import { expect, test } from 'vitest'
import { forwardingRules } from './forwarding'

const CLAIMS = {
  host: 'inner.test',
  'x-forwarded-for': '198.51.100.1, 203.0.113.7, 10.0.0.9',
  'x-forwarded-host': 'shop.test',
  'x-forwarded-proto': 'https',
  'cf-connecting-ip': '192.0.2.44',
  'cf-ipcountry': 'LU',
}

const settle = (peer, CLOUDFLARE_ENABLED = false) =>
  forwardingRules({ TRUSTED_PROXIES: ['10.0.0.0/8'], CLOUDFLARE_ENABLED })(peer, CLAIMS)

test('an unknown peer is believed nothing', () => {
  expect(settle('::ffff:192.0.2.1', true)).toEqual({
    'x-forwarded-for': '192.0.2.1',
    'x-forwarded-host': 'inner.test',
    'x-forwarded-proto': 'http',
    'x-request-id': expect.any(String),
  })
})

test('behind a trusted proxy the client is the last address that is not a proxy, not the one it made up', () => {
  expect(settle('10.0.0.1')).toMatchObject({
    'x-forwarded-for': '203.0.113.7',
    'x-forwarded-host': 'shop.test',
    'x-forwarded-proto': 'https',
  })
})

test('Cloudflare’s headers count only when they are switched on', () => {
  expect(settle('10.0.0.1')).not.toHaveProperty('cf-ipcountry')
  expect(settle('10.0.0.1', true)).toMatchObject({ 'x-forwarded-for': '192.0.2.44', 'cf-ipcountry': 'LU' })
})
