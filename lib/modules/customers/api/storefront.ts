import { credentials, signedInShape, signIn, signOut } from '@/lib/auth/sign-in'
import { signedInCustomer } from '@/lib/kernel/actors'
import { confirmation, nothing } from '@/lib/operations/fields'
import { languageOperation } from '@/lib/operations/language-operation'
import { operationsOf } from '@/lib/operations/operation'
import { getCustomer, verifyCustomer } from '../services/identify-customer'
import { registerCustomer } from '../services/register-customer'
import { setPreferredLanguage } from '../services/set-preferred-language'
import { customerShape, presentCustomer, registration } from '../shapes'

const operation = operationsOf('customers', 'storefront')

export const register = operation({
  route: 'POST /auth/register',
  summary: 'Open an account in this store',
  permission: 'public',
  status: 201,
  input: registration,
  output: customerShape,
  handler: async (ctx, input) => presentCustomer(await registerCustomer(ctx, input)),
})

export const login = operation({
  route: 'POST /auth/login',
  summary: 'Sign in',
  permission: 'public',
  input: credentials,
  output: signedInShape(customerShape),
  async handler(ctx, { email_or_username: email, password }, browser) {
    const customer = await verifyCustomer(ctx, { email, password, address: browser.address })
    return { ...(await signIn(ctx, browser, 'storefront', customer)), user: presentCustomer(customer) }
  },
})

export const logout = operation({
  route: 'POST /auth/logout',
  summary: 'Sign out, which ends the session at once',
  permission: 'signed-in',
  input: nothing(),
  output: confirmation(),
  handler: (ctx, _input, browser) => signOut(ctx, browser, 'storefront'),
})

export const me = operation({
  route: 'GET /auth/me',
  summary: 'The signed-in customer',
  permission: 'signed-in',
  input: nothing(),
  output: customerShape,
  handler: async (ctx) => presentCustomer(await getCustomer(ctx, signedInCustomer(ctx).id)),
})

export const setLanguage = languageOperation('customers', 'storefront', setPreferredLanguage)
