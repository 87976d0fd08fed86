import { randomBytes } from 'node:crypto'
import { hash, verify } from '@node-rs/argon2'

/** Argon2id, the library's default, with OWASP's minimum cost. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 }

/** No letters that are easily mistaken for one another; 32 of them, so that each is equally likely. */
const ALPHABET = 'abcdefghijkmnpqrstuvwxyz23456789'

export const hashPassword = (password: string) => hash(password.normalize('NFKC'), COST)

/** Takes as long when there is no hash, so that timing does not tell whether an account exists. */
export async function verifyPassword(stored: string | null | undefined, password: string): Promise<boolean> {
  if (stored) return verify(stored, password.normalize('NFKC'))
  await hashPassword(password)
  return false
}

/** Four groups of four characters: 80 bits. */
export function generatePassword(bytes: Uint8Array = randomBytes(16)): string {
  const letters = [...bytes.subarray(0, 16)].map((byte) => ALPHABET[byte % ALPHABET.length]).join('')
  return letters.replace(/(.{4})(?!$)/g, '$1-')
}
