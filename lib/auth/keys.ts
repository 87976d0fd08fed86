import { createHmac, hkdfSync, timingSafeEqual } from 'node:crypto'
import { SetupError } from '@/lib/config/read-variables'
import { settings } from '@/lib/config/settings'

const keys = new Map<string, Buffer>()

/** Every key comes from `STOA_SECRET`, one per purpose, so that none can stand in for another. */
export function deriveKey(purpose: string, secret = settings().STOA_SECRET): Buffer {
  if (!secret) throw new SetupError('STOA_SECRET is not set: set it to the output of `openssl rand -hex 32`.')
  const name = `${purpose} ${secret}`
  const key = keys.get(name) ?? Buffer.from(hkdfSync('sha256', secret, 'stoa', purpose, 32))
  keys.set(name, key)
  return key
}

/** A 128-bit signature that is safe in a URL. */
export const sign = (purpose: string, text: string, secret?: string) =>
  createHmac('sha256', deriveKey(purpose, secret)).update(text).digest('hex').slice(0, 32)

export function hasSignature(purpose: string, text: string, signature: string): boolean {
  const [given, expected] = [Buffer.from(signature), Buffer.from(sign(purpose, text))]
  return given.length === expected.length && timingSafeEqual(given, expected)
}
