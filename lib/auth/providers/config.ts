import { z } from 'zod'
import { readVariables, type Variables } from '@/lib/config/read-variables'
import { commaList } from '@/lib/config/variable-types'
import type { Audience } from '@/lib/kernel/surfaces'

const AUDIENCES = ['admin', 'merchant', 'store', 'storefront'] as const

export interface SignInProvider {
  /** In the callback's address: `google`. */
  id: string
  name: string
  kind: 'oidc' | 'facebook'
  issuer: string
  clientId: string
  clientSecret: string
  audiences: readonly Audience[]
}

const address = z.url({ protocol: /^https?$/, error: 'give an address that starts with https://' })
const needed = z.string({ error: 'it must be set for this sign-in provider' })

const client = z.object({
  CLIENT_ID: needed,
  CLIENT_SECRET: needed,
  AUDIENCES: commaList(z.enum(AUDIENCES, { error: `choose among ${AUDIENCES.join(', ')}` })),
  ISSUER: address.optional(),
})

const openIdServer = client.extend({ ISSUER: address, NAME: z.string().optional() })

const serverNames = z.object({
  OIDC_PROVIDERS: commaList(
    z.string().regex(/^(?!google$|facebook$)[a-z][a-z0-9]*$/, {
      error: 'list names of lower-case letters and digits, other than google and facebook',
    }),
  ),
})

const BUILT_IN = [
  { id: 'google', name: 'Google', kind: 'oidc', issuer: 'https://accounts.google.com', audiences: AUDIENCES },
  {
    id: 'facebook',
    name: 'Facebook',
    kind: 'facebook',
    issuer: 'https://www.facebook.com',
    audiences: ['storefront'],
  },
] as const

const capitalised = (id: string) => id.charAt(0).toUpperCase() + id.slice(1)

const configured = (
  defaults: Omit<SignInProvider, 'clientId' | 'clientSecret'>,
  values: z.output<typeof client>,
): SignInProvider => ({
  ...defaults,
  issuer: values.ISSUER ?? defaults.issuer,
  audiences: values.AUDIENCES.length > 0 ? values.AUDIENCES : defaults.audiences,
  clientId: values.CLIENT_ID,
  clientSecret: values.CLIENT_SECRET,
})

/** The providers that the environment sets up. One that is set up by half is an error. */
export function signInProviders(env: Variables = process.env): SignInProvider[] {
  const builtIn = BUILT_IN.flatMap((provider) => {
    const prefix = `${provider.id.toUpperCase()}_`
    const isWanted = env[`${prefix}CLIENT_ID`]?.trim() || env[`${prefix}CLIENT_SECRET`]?.trim()
    return isWanted ? configured(provider, readVariables(client, env, prefix)) : []
  })
  const servers = readVariables(serverNames, env).OIDC_PROVIDERS.map((id) => {
    const values = readVariables(openIdServer, env, `OIDC_${id.toUpperCase()}_`)
    const name = values.NAME ?? capitalised(id)
    return configured({ id, name, kind: 'oidc', issuer: values.ISSUER, audiences: AUDIENCES }, values)
  })
  return [...builtIn, ...servers]
}

export const providersFor = (audience: Audience) =>
  signInProviders().filter((provider) => provider.audiences.includes(audience))

/** Also of one that is not set up, or no longer. */
export const providerName = (id: string) =>
  signInProviders().find((provider) => provider.id === id)?.name ?? capitalised(id)
