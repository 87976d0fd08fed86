import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import type { Browser } from '@/lib/operations/operation'
import { config } from './config'

/** One letter too short to be anybody's own choice. */
const CURRENT = 'current'

const isSessionId = (id: string) => id.length >= 8 && id.length <= 128 && !id.includes('\0')

export const sessionId = () =>
  z
    .string()
    .refine((id) => id === CURRENT || isSessionId(id), { error: 'session_id' })
    .describe(
      'The client’s choice of 8 to 128 characters, or `current` for the cart in this browser’s cookie',
    )

/** Resolves `current`. A browser gets its cookie when it first adds something; until then its cart is empty. */
export function cartSession(
  ctx: StoreContext,
  browser: Browser,
  given: string,
  { start = false } = {},
): string {
  if (given !== CURRENT) return given
  const name = `cart_${ctx.store.code}`
  const known = browser.cookie(name)
  if (known && isSessionId(known)) return known
  const value = randomUUID()
  if (start) browser.setCookie({ name, value, maxAge: config().KEEP_DAYS * 86_400, httpOnly: true })
  return value
}
