'use server'

import { addressInput } from '@/lib/modules/contracts'
import { action, formAction, type Perform } from '@/lib/next/action'
import { credentialsSignIn } from '@/lib/next/credentials-sign-in'
import type { Operation } from '@/lib/operations/operation'
import { runOperation } from '@/lib/operations/run-operation'
import { storefrontPath } from '@/lib/routing/links'
import * as store from './api/store'
import * as storefront from './api/storefront'

const { register, signIn } = storefront

export const logout = formAction(signIn.logout, { next: () => '/' })

export const registerAndSignIn = formAction(register, {
  next: () => '/account',
  async perform(call, operation, input) {
    const customer = await runOperation(call, operation, () => input)
    const { password } = input as { password: string }
    await credentialsSignIn(call, signIn.login, { email_or_username: customer.email, password })
    return customer
  },
})

/** A plain form leaves out its empty fields, which to a PUT would mean "unchanged". */
const withEmpty =
  <O extends Operation>(names: readonly string[]): Perform<O> =>
  (call, operation, input) =>
    runOperation(call, operation, () => ({
      ...Object.fromEntries(names.map((name) => [name, ''])),
      ...(input as object),
    }))

export const saveProfile = formAction(storefront.updateProfile, {
  perform: withEmpty(['first_name', 'last_name', 'phone']),
  // A language in the address would win over the one that was just chosen.
  leaveTo: ({ preferred_language }, { route }) =>
    route.surface === 'storefront'
      ? storefrontPath(
          { site: route.site, language: route.language && (preferred_language ?? route.language) },
          '/account/profile?done=saved',
        )
      : undefined,
})

export const saveConsent = formAction(storefront.updateProfile, {
  next: ({ accepts_marketing }) =>
    `/account/profile?done=${accepts_marketing ? 'subscribed' : 'unsubscribed'}`,
})

const toAddresses = (done: string) => () => `/account/addresses?done=${done}`

export const createAddress = formAction(storefront.createAddress, { next: toAddresses('saved') })
export const replaceAddress = formAction(storefront.updateAddress, {
  perform: (call, operation, input) =>
    withEmpty<typeof operation>(addressInput.keyof().options)(call, operation, {
      is_default: false,
      ...(input as object),
    }),
  next: toAddresses('saved'),
})
export const makeDefaultAddress = formAction(storefront.updateAddress, { next: toAddresses('default') })
export const deleteAddress = formAction(storefront.deleteAddress, { next: toAddresses('deleted') })

export const eraseAccount = formAction(storefront.eraseProfile, { next: () => '/account/erased' })

export const updateCustomer = action(store.updateCustomer)
export const recordCustomerConsent = action(store.recordCustomerConsent)
export const addCustomerNote = action(store.addCustomerNote)
export const deleteCustomerNote = action(store.deleteCustomerNote)
export const tagCustomers = action(store.tagCustomers)
export const eraseCustomer = action(store.eraseCustomer)
export const findGuest = action(store.findGuest)
export const eraseGuest = action(store.eraseGuest)
export const createSegment = action(store.createSegment)
export const updateSegment = action(store.updateSegment)
export const deleteSegment = action(store.deleteSegment)
