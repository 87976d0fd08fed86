import { z } from 'zod'
import { securityOperations } from '@/lib/auth/operations/security'
import { signInOperations } from '@/lib/auth/operations/sign-in'
import { addressInput } from '@/lib/modules/contracts'
import { byId, confirmation, id, listQuery, pageFields, pageOf } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as book from '../services/addresses'
import { getCustomer } from '../services/customer-accounts'
import { presentCustomer } from '../services/present-customer'
import { registerCustomer } from '../services/register-customer'
import { customerShape, registration, savedAddress } from '../shapes'

export * from './storefront-profile'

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

const addressToSave = addressInput.extend({
  is_default: z
    .boolean()
    .optional()
    .describe('Checkout starts with the default one, else with the last used'),
})

export const listAddresses = operation({
  route: 'GET /addresses',
  summary: 'The customer’s saved addresses: the default one first, then the last used',
  permission: 'signed-in',
  input: listQuery().omit({ search: true }),
  output: z.object({ addresses: z.array(savedAddress), ...pageFields }),
  async handler(ctx, page) {
    const all = await book.listAddresses(ctx)
    return { addresses: all.slice(page.skip, page.skip + page.limit), ...pageOf(page, all.length) }
  },
})

export const getAddress = operation({
  route: 'GET /addresses/{id}',
  summary: 'Get a saved address',
  permission: 'signed-in',
  input: byId(),
  output: savedAddress,
  handler: (ctx, { id }) => book.getAddress(ctx, id),
})

export const createAddress = operation({
  route: 'POST /addresses',
  summary: 'Save an address',
  permission: 'signed-in',
  status: 201,
  input: addressToSave,
  output: savedAddress,
  handler: book.addAddress,
})

export const updateAddress = operation({
  route: 'PUT /addresses/{id}',
  summary: 'Change a saved address',
  permission: 'signed-in',
  input: addressToSave.partial().extend({ id: id() }),
  output: savedAddress,
  handler: book.updateAddress,
})

export const deleteAddress = operation({
  route: 'DELETE /addresses/{id}',
  summary: 'Delete a saved address',
  permission: 'signed-in',
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await book.deleteAddress(ctx, id)
    return { message: 'Address deleted' }
  },
})
