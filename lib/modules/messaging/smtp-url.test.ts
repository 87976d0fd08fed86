import { afterEach, expect, test, vi } from 'vitest'
import { smtpConfig } from './config'
import { parseSmtpUrl } from './smtp-url'

afterEach(() => vi.unstubAllEnvs())

test.each([
  [
    'smtps://me%40shop.lu:p%2Fw@Mail.example.com',
    { host: 'mail.example.com', port: 465, secure: true, auth: { user: 'me@shop.lu', pass: 'p/w' } },
  ],
  ['smtp://me:pw@mail.example.com', { port: 587, secure: false, requireTLS: true, ignoreTLS: false }],
  ['smtp://relay:25', { port: 25, requireTLS: false, ignoreTLS: false, auth: undefined }],
  ['smtp://me:pw@relay:25?tls=off', { requireTLS: false, ignoreTLS: true }],
  ['smtp://me:pw@[::1]:1025', { host: '::1', requireTLS: false, ignoreTLS: true }],
])('%s is understood', (address, server) => {
  expect(parseSmtpUrl(address)).toMatchObject(server)
})

test.each([
  'mail.example.com',
  'https://mail.example.com',
  'smtp://',
  'smtp://me:100%@mail.example.com',
  'smtp://me:12/34@mail.example.com',
  'smtp://mail.example.com:99999',
  'smtp://mail.example.com?sendmail=true',
])('%s is refused', (address) => {
  expect(parseSmtpUrl(address)).toBeUndefined()
})

test('a malformed SMTP_URL is named, without its password', () => {
  vi.stubEnv('SMTP_URL', 'https://me:hunter2@mail.example.com')
  expect(smtpConfig).toThrow(/^SMTP_URL cannot be used: write it as/)
})
