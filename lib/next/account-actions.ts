'use server'

import { accountOperation, accountPath, securityPath } from './account-operations'
import { formAction } from './action'
import type { FormAction } from './action-result'
import { credentialsSignIn } from './credentials-sign-in'
import type { PageCall } from './page-call'

const signingIn = {
  perform: credentialsSignIn,
  next(session: { store_code?: string }, { route }: PageCall) {
    if (route.surface === 'storefront') return '/account'
    // The page that asks for the store's code is above every store's root.
    return route.surface === 'store' && !route.code ? `/${session.store_code}` : '/'
  },
}

const withPassword = formAction(accountOperation('login'), signingIn) as FormAction
const withCode = formAction(accountOperation('loginWithCode'), signingIn) as FormAction
const withProvider = formAction(accountOperation('loginWithProvider'), {
  leaveTo: ({ url }) => url,
}) as FormAction

/** One form serves every way in, so that a store's code is typed once. */
export const signIn: FormAction = async (previous, form) => {
  if (!form.has('provider')) return (form.has('challenge') ? withCode : withPassword)(previous, form)
  form.set('return_to', form.get('returnTo') ?? '')
  return withProvider(previous, form)
}

export const forgotPassword = formAction(accountOperation('forgotPassword'))

export const resetPassword = formAction(accountOperation('resetPassword'), {
  next: (_, call) => `${accountPath(call, 'login')}?done=password`,
})

const backToSecurity = (done: string) => ({
  next: (_: unknown, call: PageCall) => `${securityPath(call)}?done=${done}`,
})

export const changePassword = formAction(accountOperation('changePassword'), backToSecurity('password'))
export const mailPasswordLink = formAction(accountOperation('forgotPassword'), backToSecurity('link'))
export const sendVerification = formAction(accountOperation('sendVerification'), backToSecurity('link'))
export const changeEmail = formAction(accountOperation('changeEmail'), backToSecurity('link'))
export const verifyEmail = formAction(accountOperation('verifyEmail'), backToSecurity('email'))
export const disableTotp = formAction(accountOperation('disableTotp'), backToSecurity('totp_off'))
export const unlinkProvider = formAction(accountOperation('unlinkProvider'), backToSecurity('unlinked'))
export const revokeSession = formAction(accountOperation('revokeSession'), backToSecurity('signed_out'))
export const revokeOtherSessions = formAction(
  accountOperation('revokeOtherSessions'),
  backToSecurity('signed_out'),
)
export const renewRecoveryCodes = formAction(accountOperation('renewRecoveryCodes'))

const prepareTotp = formAction(accountOperation('setUpTotp')) as FormAction
const confirmTotp = formAction(accountOperation('enableTotp')) as FormAction

export const setUpTotp: FormAction = async (previous, form) =>
  (form.has('totp_code') ? confirmTotp : prepareTotp)(previous, form)
