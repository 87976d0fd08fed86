'use server'

import { formAction } from '@/lib/next/action'
import { credentialsSignIn } from '@/lib/next/credentials-sign-in'
import { runOperation } from '@/lib/operations/run-operation'
import { register, signIn } from './api/storefront'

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
