import { z } from 'zod'
import { securityOperations } from '@/lib/auth/operations/security'
import { signInOperations } from '@/lib/auth/operations/sign-in'
import { addressInput, addressShape } from '@/lib/modules/contracts'
import { byId, confirmation, id, listQuery, pageFields, pageOf } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as book from '../services/addresses'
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

const savedAddress = addressShape.extend({ id: id() })

export const listAddresses = operation({
  route: 'GET /addresses',
  summary: 'The customer’s saved addresses, the last used first',
  permission: 'signed-in',
  input: listQuery().omit({ search: true }),
  output: z.object({ addresses: z.array(savedAddress), ...pageFields }),
  async handler(ctx, page) {
    const all = await book.listAddresses(ctx)
    return { addresses: all.slice(page.skip, page.skip + page.limit), ...pageOf(page, all.length) }
  },
})

export const createAddress = operation({
  route: 'POST /addresses',
  summary: 'Save an address',
  permission: 'signed-in',
  status: 201,
  input: addressInput,
  output: savedAddress,
  handler: book.addAddress,
})

export const updateAddress = operation({
  route: 'PUT /addresses/{id}',
  summary: 'Change a saved address',
  permission: 'signed-in',
  input: addressInput.partial().extend({ id: id() }),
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
