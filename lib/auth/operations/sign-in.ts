import { z } from 'zod'
import { signedInPerson } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { storeNotFound } from '@/lib/kernel/errors'
import type { Audience } from '@/lib/kernel/surfaces'
import { confirmation, email, nothing, text } from '@/lib/operations/fields'
import { languageOperation } from '@/lib/operations/language-operation'
import { operationsOf } from '@/lib/operations/operation'
import { requestPasswordReset, resetPassword } from '../change-password'
import { providersFor } from '../providers/config'
import { beginJourney } from '../providers/journey'
import { realmOf } from '../realm'
import { sessionCookie } from '../session-cookies'
import { closeSession } from '../sessions'
import { givenPassword, linkToken, newPassword, tokenShape, totpCode } from '../shapes'
import { answerChallenge, signIn, verifyCredentials } from '../sign-in'

interface Options<Person extends z.ZodType> {
  module: string
  audience: Audience
  person: Person
  present(ctx: Context, id: number): Promise<z.output<Person>>
  /** For the store surface, where a call that has no token yet names its store. */
  enterStore?(ctx: Context, code: string | undefined): Promise<Context>
}

/** The ways in and out, which are the same for all four audiences. */
export function signInOperations<Person extends z.ZodType>(options: Options<Person>) {
  const { module, audience, present, enterStore = async (ctx) => ctx } = options
  const operation = operationsOf(module, audience)
  // These record themselves in the audit log, as they act for someone other than the caller.
  const entry = { permission: 'public', audit: false } as const
  const withStore = z.object({ store_code: text(50).optional() })
  const naming = (options.enterStore ? withStore : nothing()) as typeof withStore
  const signedIn = tokenShape.extend({
    user: options.person as z.ZodType,
    must_change_password: z.boolean(),
    store_code: z.string().optional(),
  })

  async function welcome(ctx: Context, { accountId, ...token }: Awaited<ReturnType<typeof signIn>>) {
    const user = await present(ctx, accountId)
    const { must_change_password = false } = user as { must_change_password?: boolean }
    return { ...token, user, must_change_password, store_code: ctx.store?.code }
  }

  return {
    login: operation({
      ...entry,
      route: 'POST /auth/login',
      summary: 'Sign in. An account with a second factor also needs its code, or answers TOTP_REQUIRED',
      input: naming.extend({
        email_or_username: text(254),
        password: givenPassword,
        totp_code: totpCode.optional(),
      }),
      output: signedIn,
      async handler(caller, { email_or_username: name, password, ...input }, browser) {
        const ctx = await enterStore(caller, input.store_code)
        const realm = realmOf(ctx, audience)
        const account = await verifyCredentials(ctx, realm, { name, password, address: browser.address })
        return welcome(ctx, await signIn(ctx, realm, account, browser, input.totp_code))
      },
    }),

    loginWithCode: operation({
      ...entry,
      route: 'POST /auth/login/totp',
      summary: 'Finish signing in, with the challenge that TOTP_REQUIRED gave',
      input: naming.extend({ challenge: text(100), totp_code: totpCode }),
      output: signedIn,
      async handler(caller, { store_code, challenge, totp_code: code }, browser) {
        const ctx = await enterStore(caller, store_code)
        return welcome(ctx, await answerChallenge(ctx, realmOf(ctx, audience), { challenge, code }, browser))
      },
    }),

    listProviders: operation({
      route: 'GET /auth/providers',
      summary: 'The providers through which people can sign in here',
      permission: 'public',
      input: nothing(),
      output: z.object({ providers: z.array(z.object({ id: z.string(), name: z.string() })) }),
      handler: async () => ({ providers: providersFor(audience).map(({ id, name }) => ({ id, name })) }),
    }),

    loginWithProvider: operation({
      ...entry,
      route: 'POST /auth/login/{provider}',
      summary: 'Begin signing in through a provider: the same browser must then open the address',
      input: naming.extend({ provider: text(50), return_to: z.string().max(2000).optional() }),
      output: z.object({ url: z.string() }),
      async handler(caller, { store_code, provider, return_to: returnTo }, browser) {
        const ctx = await enterStore(caller, store_code)
        if (audience === 'store' && !ctx.store) throw storeNotFound()
        return { url: await beginJourney(ctx, audience, { provider, returnTo }, browser) }
      },
    }),

    forgotPassword: operation({
      ...entry,
      route: 'POST /auth/forgot-password',
      summary: 'Mail a link for choosing a new password, if the address has an account',
      input: naming.extend({ email: email() }),
      output: confirmation(),
      async handler(caller, input, { address }) {
        const ctx = input.store_code ? await enterStore(caller, input.store_code) : caller
        await requestPasswordReset(ctx, realmOf(ctx, audience), input.email, address)
        return { message: 'If this address has an account, a link is on its way' }
      },
    }),

    resetPassword: operation({
      ...entry,
      route: 'POST /auth/reset-password',
      summary: 'Choose a new password with a mailed link, and end all sessions',
      input: z.object({ token: linkToken, new_password: newPassword }),
      output: confirmation(),
      async handler(ctx, { token, new_password }, browser) {
        await resetPassword(ctx, realmOf(ctx, audience), token, new_password, browser)
        return { message: 'Password changed' }
      },
    }),

    logout: operation({
      route: 'POST /auth/logout',
      summary: 'Sign out, which ends the session at once',
      permission: 'signed-in',
      audit: 'account.signed_out',
      duringMaintenance: true,
      input: nothing(),
      output: confirmation(),
      async handler(ctx, _input, browser) {
        const { id, sessionId } = signedInPerson(ctx)
        await closeSession(ctx, realmOf(ctx, audience), id, sessionId)
        browser.setCookie(sessionCookie(audience, ctx.store?.code))
        return { message: 'Signed out' }
      },
    }),

    me: operation({
      route: 'GET /auth/me',
      summary: 'Who is signed in',
      permission: 'signed-in',
      input: nothing(),
      output: options.person,
      handler: async (ctx) => present(ctx, signedInPerson(ctx).id),
    }),

    setLanguage: languageOperation(module, audience, (ctx, id, preferredLanguage) =>
      realmOf(ctx, audience).accounts.update(ctx, id, { preferredLanguage }),
    ),
  }
}
