import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto'
import { settings } from '@/lib/config/settings'
import { deriveKey } from './keys'

const CIPHER = 'aes-256-gcm'
const TAG = { authTagLength: 16 }

const idOf = (key: Buffer) => createHash('sha256').update(key).digest('hex').slice(0, 8)

/** Answers `{key id}.{nonce}.{tag}.{ciphertext}`, the last three in base64url. */
export function encrypt(text: string): string {
  const [key, nonce] = [deriveKey('encryption'), randomBytes(12)]
  const cipher = createCipheriv(CIPHER, key, nonce, TAG)
  const data = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()])
  return [idOf(key), ...[nonce, cipher.getAuthTag(), data].map((part) => part.toString('base64url'))].join(
    '.',
  )
}

/** Also reads what was encrypted under one of `STOA_PREVIOUS_SECRETS`. */
export function decrypt(stored: string): string {
  const [id, ...parts] = stored.split('.')
  const [nonce, tag, data] = parts.map((part) => Buffer.from(part, 'base64url'))
  const key = [undefined, ...settings().STOA_PREVIOUS_SECRETS]
    .map((secret) => deriveKey('encryption', secret))
    .find((candidate) => idOf(candidate) === id)
  if (!key || !nonce || !tag || !data) {
    throw new Error(`No secret fits the key id ${id}: add the former STOA_SECRET to STOA_PREVIOUS_SECRETS.`)
  }
  const decipher = createDecipheriv(CIPHER, key, nonce, TAG).setAuthTag(tag)
  return Buffer.concat([decipher.update(data), decipher.final()]).toString('utf8')
}
