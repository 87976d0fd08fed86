import NextAuth, { type NextAuthConfig } from 'next-auth'
import Credentials from 'next-auth/providers/credentials'
import { deriveKey } from '@/lib/auth/keys'
import { sessionCookie } from '@/lib/auth/session-cookies'
import { cookieOptions } from '@/lib/http/cookies'
import type { Audience } from '@/lib/kernel/surfaces'
import type { Operation, OutputOf } from '@/lib/operations/operation'
import { runOperation } from '@/lib/operations/run-operation'
import type { PageCall } from './page-call'

/**
 * next-auth's configuration for one audience. Its session token is Stoa's own JWT, passed through
 * unchanged, so the cookie and the bearer token are the same thing and are checked in the same place.
 */
function configFor(
  call: PageCall,
  audience: Audience,
  login: () => Promise<string | undefined>,
): NextAuthConfig {
  const cookie = sessionCookie(audience, call.ctx.store?.code, 'pending')
  return {
    basePath: `/api/auth/${audience}`,
    secret: deriveKey('next-auth').toString('hex'),
    trustHost: true,
    useSecureCookies: call.secure,
    session: { strategy: 'jwt', maxAge: cookie.maxAge },
    cookies: { sessionToken: { name: cookie.name, options: cookieOptions(cookie, call.secure) } },
    providers: [
      Credentials({
        async authorize() {
          const token = await login()
          return token ? { id: token } : null
        },
      }),
    ],
    callbacks: { jwt: ({ user }) => ({ signed: user.id }) },
    jwt: { encode: ({ token }) => String(token?.signed), decode: () => null },
    // A refused sign-in reaches the form as the operation's own error.
    logger: { error: () => {} },
  }
}

/** Runs a surface's login operation as next-auth's credentials flow. For `formAction`'s `perform`. */
export async function credentialsSignIn<O extends Operation>(call: PageCall, login: O, input: unknown) {
  let outcome: Promise<OutputOf<O>> | undefined
  const config = configFor(call, login.surface as Audience, () => {
    outcome = runOperation(call, login, () => input)
    return outcome.then(
      (output) => (output as { access_token: string }).access_token,
      () => undefined,
    )
  })
  const failure = await NextAuth(config)
    .signIn('credentials', { redirect: false, redirectTo: '/' })
    .then(
      () => undefined,
      (error: unknown) => error,
    )
  const output = await outcome
  if (failure || output === undefined) throw failure ?? new Error('next-auth did not ask for the credentials')
  // next-auth has set the session's cookie.
  call.cookiesToSet = call.cookiesToSet.filter(({ name }) => name !== config.cookies?.sessionToken?.name)
  return output
}
