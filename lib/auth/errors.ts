import { defineError } from '@/lib/kernel/errors'

export const wrongPassword = defineError('WRONG_PASSWORD', 400, 'current_password')
export const signInWithProvider = defineError<{ provider: string }>('SIGN_IN_WITH_PROVIDER', 401)
export const signInAgain = defineError<{ minutes: number }>('SIGN_IN_AGAIN', 400)
export const passwordNotSet = defineError('PASSWORD_NOT_SET', 400)
export const emailAlreadyRegistered = defineError('EMAIL_ALREADY_REGISTERED', 400, 'email')
export const emailAlreadyVerified = defineError('EMAIL_ALREADY_VERIFIED', 400)
export const linkNotValid = defineError('LINK_NOT_VALID', 400)
export const signInExpired = defineError('SIGN_IN_EXPIRED', 401)
export const sessionNotFound = defineError('SESSION_NOT_FOUND', 404)

export const totpRequired = defineError<{ challenge: string }>('TOTP_REQUIRED', 401)
export const totpRefusedAtSignIn = defineError('INVALID_TOTP_CODE', 401, 'totp_code')
export const wrongTotpCode = defineError('INVALID_TOTP_CODE', 400, 'totp_code')
export const totpAlreadyEnabled = defineError('TOTP_ALREADY_ENABLED', 400)
export const totpNotSetUp = defineError('TOTP_NOT_SET_UP', 400)

export const providerNotConfigured = defineError<{ provider: string }>('PROVIDER_NOT_CONFIGURED', 400)
export const providerFailed = defineError('PROVIDER_FAILED', 502)
export const providerEmailNotVerified = defineError('PROVIDER_EMAIL_NOT_VERIFIED', 401)
export const providerHasNoAccount = defineError('PROVIDER_HAS_NO_ACCOUNT', 401)
export const providerLinkNotFound = defineError('PROVIDER_LINK_NOT_FOUND', 404)
export const lastWayIn = defineError('LAST_WAY_TO_SIGN_IN', 400)
