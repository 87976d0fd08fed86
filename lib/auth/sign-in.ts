import { z } from 'zod'
import { type Cookie, languageCookie } from '@/lib/http/cookies'
import type { Language } from '@/lib/i18n/languages'
import { isSignedIn } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import type { Audience } from '@/lib/kernel/surfaces'
import { text } from '@/lib/operations/fields'
import { sessionCookie } from './session-cookies'
import { type Client, closeSession, openSession, tokenLifetime } from './sessions'

// What the login and logout operations of all four audiences have in common.

type Browser = Client & { setCookie(cookie: Cookie): void }

export const credentials = z.object({
  email_or_username: text(254),
  password: z.string().min(1).max(200),
})

export const newPassword = z.string().min(8).max(200)

export const signedInShape = <User extends z.ZodType>(user: User) =>
  z.object({ access_token: z.string(), token_type: z.literal('bearer'), expires_in: z.int(), user })

export async function signIn(
  ctx: Context,
  browser: Browser,
  audience: Audience,
  person: { id: number; preferredLanguage: Language | null },
) {
  const token = await openSession(ctx, audience, person.id, browser)
  browser.setCookie(sessionCookie(audience, ctx.store?.code, token))
  // Cached pages know a shopper's language from the cookie alone.
  if (audience === 'storefront' && person.preferredLanguage) {
    browser.setCookie(languageCookie(person.preferredLanguage))
  }
  return { access_token: token, token_type: 'bearer' as const, expires_in: tokenLifetime(audience) }
}

export async function signOut(ctx: Context, browser: Browser, audience: Audience) {
  if (isSignedIn(ctx.actor)) await closeSession(ctx, ctx.actor.sessionId)
  browser.setCookie(sessionCookie(audience, ctx.store?.code))
  return { message: 'Signed out' }
}
