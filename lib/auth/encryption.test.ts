import { expect, onTestFinished, test } from 'vitest'
import { overrideSettings, settings } from '@/lib/config/settings'
import { withOwnDatabase } from '@/test/own-database'
import { decrypt, encrypt } from './encryption'
import { verifySecret } from './verify-secret'

withOwnDatabase()

test('what is encrypted differs each time, and cannot be altered unnoticed', () => {
  const stored = encrypt('Lëtzebuerg')
  expect(decrypt(stored)).toBe('Lëtzebuerg')
  expect(encrypt('Lëtzebuerg')).not.toBe(stored)
  expect(() => decrypt(stored.replace(/[^.]+$/, 'AAAA'))).toThrow('authenticate')
})

test('a new secret takes over, and reads the old data, only if the old one is named', async () => {
  const [stored, { STOA_SECRET }] = [encrypt('kept'), settings()]
  onTestFinished(() => overrideSettings({ STOA_SECRET, STOA_PREVIOUS_SECRETS: '' }))

  overrideSettings({ STOA_SECRET: 'n'.repeat(32) })
  await expect(verifySecret()).rejects.toThrow('STOA_SECRET is not the one')
  expect(() => decrypt(stored)).toThrow('STOA_PREVIOUS_SECRETS')

  overrideSettings({ STOA_PREVIOUS_SECRETS: STOA_SECRET })
  await verifySecret()
  expect(decrypt(stored)).toBe('kept')
})
