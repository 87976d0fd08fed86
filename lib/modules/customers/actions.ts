'use server'

import { formAction } from '@/lib/next/action'
import { credentialsSignIn } from '@/lib/next/credentials-sign-in'
import { runOperation } from '@/lib/operations/run-operation'
import * as storefront from './api/storefront'

const toAccount = { next: () => '/account' }

export const login = formAction(storefront.login, { ...toAccount, perform: credentialsSignIn })

export const logout = formAction(storefront.logout, { next: () => '/' })

export const registerAndSignIn = formAction(storefront.register, {
  ...toAccount,
  async perform(call, register, input) {
    const customer = await runOperation(call, register, () => input)
    const { password } = input as { password: string }
    await credentialsSignIn(call, storefront.login, { email_or_username: customer.email, password })
    return customer
  },
})
