import { languageCookie } from '@/lib/http/cookies'
import type { Account } from '@/lib/kernel/accounts'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { invalidCredentials, userNotActive } from '@/lib/kernel/errors'
import { providersOf } from '@/lib/kernel/providers'
import type { Audience } from '@/lib/kernel/surfaces'
import { afterShopperSignIn, type CookieJar } from './after-sign-in'
import { auditAccount } from './audit-account'
import { signInExpired, signInWithProvider, totpRefusedAtSignIn, totpRequired } from './errors'
import { defineCode } from './one-time-codes'
import { verifyPassword } from './passwords'
import { linkedProviders } from './providers/links'
import type { Realm } from './realm'
import { checkSecondFactor, findSecondFactor } from './second-factor'
import { sessionCookie } from './session-cookies'
import { type Client, openSession, tokenLifetime } from './sessions'
import { throttled } from './throttle'

export type SigningIn = Client & CookieJar

export const CHALLENGE_SECONDS = 300

/** Stands for a right password, or a provider's word, while the second factor is asked for. */
const challenges = defineCode<{ audience: Audience; storeId: number | null; accountId: number }>('totp')

/** A username and its email share one count. */
export const throttleKey = (realm: Realm, email: string) => `${realm.storeId ?? 'user'} ${email}`

export async function requireAdmitted(ctx: Context, realm: Realm, account: Account): Promise<void> {
  const refusal = await realm.accounts.refusal?.(ctx, account.id, realm.audience)
  if (refusal) throw refusal
  if (!account.isActive) throw userNotActive()
}

/** An unknown name, a wrong password and having no place on this surface all get the same answer. */
export async function verifyCredentials(
  ctx: Context,
  realm: Realm,
  { name, password, address }: { name: string; password: string; address: string },
): Promise<Account> {
  const account = await realm.accounts.find(ctx, name)
  return throttled(ctx, { account: throttleKey(realm, account?.email ?? name), address }, async () => {
    const matches = await verifyPassword(account?.passwordHash, password)
    if (
      account &&
      !account.passwordHash &&
      !(await realm.accounts.refusal?.(ctx, account.id, realm.audience))
    ) {
      const [link] = await linkedProviders(ctx, realm, account.id)
      if (link) throw signInWithProvider({ provider: link.name })
    }
    if (!account || !matches) throw invalidCredentials()
    await requireAdmitted(ctx, realm, account)
    return account
  })
}

/** Hands a session's token to the browser as a cookie, and answers it as the API does. */
export function grantToken(ctx: Context, browser: SigningIn, audience: Audience, token: string) {
  browser.setCookie(sessionCookie(audience, ctx.store?.code, token))
  return { access_token: token, token_type: 'bearer' as const, expires_in: tokenLifetime(audience) }
}

async function startSession(ctx: Context, realm: Realm, account: Account, browser: SigningIn) {
  const { audience } = realm
  await realm.accounts.update(ctx, account.id, { lastLoginAt: ctx.now() })
  await auditAccount(ctx, realm, account, browser, 'account.signed_in')
  const token = await openSession(ctx, { audience, subjectId: account.id }, browser)
  const granted = grantToken(ctx, browser, audience, token)
  // Cached pages know a shopper's language from the cookie alone.
  if (audience === 'storefront' && account.preferredLanguage) {
    browser.setCookie(languageCookie(account.preferredLanguage))
  }
  for (const follow of audience === 'storefront' ? providersOf(ctx, afterShopperSignIn) : []) {
    await follow(ctx as StoreContext, account.id, browser).catch((error: unknown) =>
      ctx.log.error({ error }, 'a step after sign-in failed'),
    )
  }
  return { ...granted, accountId: account.id }
}

/** Every way in ends here, once the first factor is proved. Without a code that it needs, it throws the challenge. */
export async function signIn(
  ctx: Context,
  realm: Realm,
  account: Account,
  browser: SigningIn,
  code?: string,
) {
  const factor = await findSecondFactor(ctx, realm, account.id)
  if (factor?.enabledAt && !code) {
    const data = { audience: realm.audience, storeId: ctx.store?.id ?? null, accountId: account.id }
    const holder = { realm, accountId: account.id }
    throw totpRequired({ challenge: await challenges.issue(ctx, data, CHALLENGE_SECONDS, holder) })
  }
  if (factor?.enabledAt && code) {
    await checkSecondFactor(ctx, factor, { code, address: browser.address }, totpRefusedAtSignIn)
  }
  return startSession(ctx, realm, account, browser)
}

/** The second step. A mistyped code leaves the challenge standing. */
export async function answerChallenge(
  ctx: Context,
  realm: Realm,
  { challenge, code }: { challenge: string; code: string },
  browser: SigningIn,
) {
  const found = await challenges.peek(ctx, challenge)
  const fits = found?.audience === realm.audience && found.storeId === (ctx.store?.id ?? null)
  const account = fits ? await realm.accounts.find(ctx, found.accountId) : undefined
  const factor = account && (await findSecondFactor(ctx, realm, account.id))
  if (!account || !factor?.enabledAt) throw signInExpired()
  await checkSecondFactor(ctx, factor, { code, address: browser.address }, totpRefusedAtSignIn)
  if (!(await challenges.use(ctx, challenge))) throw signInExpired()
  await requireAdmitted(ctx, realm, account)
  return startSession(ctx, realm, account, browser)
}
