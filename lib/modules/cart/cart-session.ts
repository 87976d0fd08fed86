import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import type { CookieJar } from '@/lib/auth/after-sign-in'
import type { StoreContext } from '@/lib/kernel/context'
import { config } from './config'
import { mergeCarts } from './services/merge-carts'

/** One letter too short to be anybody's own choice. */
const CURRENT = 'current'

const isSessionId = (id: string) => id.length >= 8 && id.length <= 128 && !id.includes('\0')

export const sessionId = () =>
  z
    .string()
    .refine((id) => id === CURRENT || isSessionId(id), { error: 'session_id' })
    .describe(
      'The client’s choice of 8 to 128 characters, or `current` for the signed-in customer’s cart, else the one in this browser’s cookie',
    )

/** One character too long to be anybody's own choice. */
export const accountSession = (customerId: number) => `customer ${customerId}`.padEnd(129, '.')

const cookieName = (ctx: StoreContext) => `cart_${ctx.store.code}`

/** Resolves `current`. A browser gets its cookie when it first adds something; until then its cart is empty. */
export function cartSession(
  ctx: StoreContext,
  browser: CookieJar,
  given: string,
  { start = false } = {},
): string {
  if (given !== CURRENT) return given
  if (ctx.actor.kind === 'customer') return accountSession(ctx.actor.id)
  const name = cookieName(ctx)
  const known = browser.cookie(name)
  if (known && isSessionId(known)) return known
  const value = randomUUID()
  if (start) browser.setCookie({ name, value, maxAge: config().KEEP_DAYS * 86_400, httpOnly: true })
  return value
}

/** At sign-in. The browser's own cart is left empty, so whoever uses it next finds nothing of this customer's. */
export async function adoptGuestCart(
  ctx: StoreContext,
  customerId: number,
  browser: CookieJar,
): Promise<void> {
  const guest = browser.cookie(cookieName(ctx))
  if (guest && isSessionId(guest)) await mergeCarts(ctx, guest, accountSession(customerId))
}
