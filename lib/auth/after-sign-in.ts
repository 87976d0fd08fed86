import type { Cookie } from '@/lib/http/cookies'
import type { StoreContext } from '@/lib/kernel/context'
import { defineProviderPoint } from '@/lib/kernel/providers'

export interface CookieJar {
  /** Empty for a write that came from another origin. */
  cookie(name: string): string | undefined
  setCookie(cookie: Cookie): void
}

/** Runs once a shopper has signed in, by whichever way. A failure is logged, and the sign-in stands. */
export const afterShopperSignIn =
  defineProviderPoint<(ctx: StoreContext, customerId: number, browser: CookieJar) => Promise<void>>(
    'after-shopper-sign-in',
  )
