import { securityOperations } from '@/lib/auth/operations/security'
import { signInOperations } from '@/lib/auth/operations/sign-in'
import { operationsOf } from '@/lib/operations/operation'
import { getCustomer } from '../services/customer-accounts'
import { registerCustomer } from '../services/register-customer'
import { customerShape, presentCustomer, registration } from '../shapes'

const operation = operationsOf('customers', 'storefront')

export const signIn = signInOperations({
  module: 'customers',
  audience: 'storefront',
  person: customerShape,
  present: async (ctx, id) => presentCustomer(await getCustomer(ctx, id)),
})

export const security = securityOperations('customers', 'storefront')

export const register = operation({
  route: 'POST /auth/register',
  summary: 'Open an account in this store',
  permission: 'public',
  status: 201,
  input: registration,
  output: customerShape,
  handler: async (ctx, input) => presentCustomer(await registerCustomer(ctx, input)),
})
