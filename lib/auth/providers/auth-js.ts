import { Auth, type AuthConfig, customFetch, skipCSRFCheck } from '@auth/core'
import type { Provider } from '@auth/core/providers'
import type { Profile } from '@auth/core/types'
import { settings } from '@/lib/config/settings'
import type { Logger } from '@/lib/log/logger'
import { email } from '@/lib/operations/fields'
import { deriveKey } from '../keys'
import type { SignInProvider } from './config'
import type { ProviderProfile } from './links'

export const AUTH_PATH = '/api/auth'

const TIMEOUT_MS = 10_000

const patientFetch: typeof fetch = (address, init) =>
  fetch(address, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) })

function describe({ id, name, kind, issuer, clientId, clientSecret }: SignInProvider): Provider {
  const common = { id, name, clientId, clientSecret, [customFetch]: patientFetch }
  if (kind === 'oidc') return { ...common, type: 'oidc', issuer, checks: ['pkce', 'state', 'nonce'] }
  // Addresses without a version follow the one that is set for the Facebook app.
  const graph = issuer.replace('//www.', '//graph.')
  return {
    ...common,
    type: 'oauth',
    checks: ['pkce', 'state'],
    client: { token_endpoint_auth_method: 'client_secret_post' },
    authorization: `${issuer}/dialog/oauth?scope=email`,
    token: `${graph}/oauth/access_token`,
    userinfo: `${graph}/me?fields=id,name,first_name,last_name,email`,
  }
}

const storable = (value: unknown) =>
  typeof value === 'string' ? value.replaceAll('\0', '').trim().slice(0, 100).toWellFormed() : ''

function readProfile(provider: SignInProvider, claims: Profile): ProviderProfile | undefined {
  const subject = claims.sub ?? claims.id
  if (!subject) return undefined
  // Facebook has no such claim, and gives an address only if it is a valid one.
  const isVerified = provider.kind === 'facebook' || String(claims.email_verified) === 'true'
  const address = email().safeParse(claims.email).data
  const [first = '', ...rest] = storable(claims.name).split(/\s+/)
  return {
    provider: provider.id,
    issuer: provider.issuer,
    subject: String(subject),
    email: (isVerified && address) || null,
    firstName: storable(claims.given_name ?? claims.first_name) || first || storable(address?.split('@')[0]),
    lastName: storable(claims.family_name ?? claims.last_name) || rest.join(' '),
  }
}

/**
 * Has next-auth's core take one step of the OAuth flow. It keeps state, PKCE and nonce, and opens no session:
 * the person's profile is handed back instead. `request` must be on the public origin.
 */
export async function runOAuthStep(
  request: Request,
  provider: SignInProvider,
  callbackOrigin: string,
  log: Logger,
) {
  let profile: ProviderProfile | undefined
  let failed = false
  const config: AuthConfig = {
    basePath: AUTH_PATH,
    secret: deriveKey('oauth state', settings().AUTH_STATE_SECRET).toString('hex'),
    trustHost: true,
    // The flow starts from an operation, and is bound to its browser by a cookie of Stoa's own.
    skipCSRFCheck,
    redirectProxyUrl: callbackOrigin + AUTH_PATH,
    providers: [describe(provider)],
    callbacks: {
      signIn({ profile: claims = {} }) {
        profile = readProfile(provider, claims)
        return '/'
      },
    },
    logger: {
      error(error) {
        failed = true
        const cause = (error.cause as { err?: Error } | undefined)?.err?.message
        log.warn({ provider: provider.id, reason: cause ?? error.message }, 'sign-in provider failed')
      },
    },
  }
  const response = await Auth(request, config)
  return {
    profile,
    failed,
    location: response.headers.get('location'),
    cookies: response.headers.getSetCookie(),
  }
}
