import type { Cookie } from '@/lib/http/cookies'
import type { Audience } from '@/lib/kernel/surfaces'
import { tokenLifetime } from './sessions'

export const STORE_COOKIE_PREFIX = 'store_token_'

/** Stores share a host in the dashboard and in path mode, so their cookies carry the store's code. */
export function sessionCookieName(audience: Audience, storeCode?: string): string {
  if (audience === 'store') return `${STORE_COOKIE_PREFIX}${storeCode}`
  return audience === 'storefront' ? `customer_token_${storeCode}` : `${audience}_token`
}

/** With no token, the cookie that removes it. */
export function sessionCookie(audience: Audience, storeCode: string | undefined, token?: string): Cookie {
  const maxAge = token ? tokenLifetime(audience) : 0
  return { name: sessionCookieName(audience, storeCode), value: token ?? '', maxAge, httpOnly: true }
}
