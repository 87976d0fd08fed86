import { z } from 'zod'
import { signedInPerson } from '@/lib/kernel/actors'
import { type Context, transaction } from '@/lib/kernel/context'
import type { Audience } from '@/lib/kernel/surfaces'
import { byId, confirmation, email, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { mailAccount } from '../account-mail'
import { changePassword, confirmPassword } from '../change-password'
import { confirmIdentity } from '../confirm-identity'
import { describeSecurity, describeSessions } from '../describe-security'
import {
  emailAlreadyRegistered,
  emailAlreadyVerified,
  totpAlreadyEnabled,
  totpNotSetUp,
  wrongTotpCode,
} from '../errors'
import { unlinkProvider } from '../providers/links'
import { ownAccount, realmOf } from '../realm'
import * as factors from '../second-factor'
import { closeAllSessions, closeSession } from '../sessions'
import { givenPassword, linkToken, newPassword, securityShape, sessionShape, totpCode } from '../shapes'
import { limitAttempts } from '../throttle'
import { sendVerification, verifyEmail } from '../verify-email'

const VERIFICATION_MAILS = 5

/** What people do to their own account, on any of the four surfaces. */
export function securityOperations(module: string, audience: Audience) {
  const operation = operationsOf(module, audience)
  const recoveryCodes = z.object({ recovery_codes: z.array(z.string()) })
  const withCode = z.object({ totp_code: totpCode })
  const withPassword = z.object({
    current_password: givenPassword.optional().describe('Needed unless the account has none'),
  })

  async function caller(ctx: Context) {
    const realm = realmOf(ctx, audience)
    return { realm, account: await ownAccount(ctx, realm) }
  }

  async function snapshot(ctx: Context) {
    const { realm, account } = await caller(ctx)
    return describeSecurity(ctx, realm, account)
  }

  /** Checks a code against the caller's factor, which must be on or, while it is being set up, not yet. */
  async function provedFactor(ctx: Context, code: string, address: string, { enabled = true } = {}) {
    const { realm, account } = await caller(ctx)
    const found = await factors.findSecondFactor(ctx, realm, account.id)
    if (Boolean(found?.enabledAt) !== enabled) throw enabled ? totpNotSetUp() : totpAlreadyEnabled()
    return {
      realm,
      account,
      factor: await factors.checkSecondFactor(ctx, found, { code, address }, wrongTotpCode),
    }
  }

  async function mailVerification(ctx: Context, address?: string) {
    const { realm, account } = await caller(ctx)
    await limitAttempts(ctx, `verification for ${realm.storeId} ${account.id}`, VERIFICATION_MAILS)
    if (address && (await realm.accounts.find(ctx, address))) throw emailAlreadyRegistered()
    if (!address && account.emailVerifiedAt) throw emailAlreadyVerified()
    await sendVerification(ctx, realm, account, address)
    return { message: 'A link is on its way' }
  }

  const own = { permission: 'signed-in', snapshot } as const
  // Failed attempts are counted on a connection of their own, so that no rollback forgets them.
  const throttled = { ...own, outsideTransaction: true } as const

  return {
    getSecurity: operation({
      route: 'GET /auth/security',
      summary: 'How the account is protected',
      permission: 'signed-in',
      input: nothing(),
      output: securityShape,
      handler: snapshot,
    }),

    changePassword: operation({
      ...throttled,
      route: 'POST /auth/change-password',
      summary: 'Change the password, and end all other sessions',
      audit: 'account.password_changed',
      input: z.object({ current_password: givenPassword, new_password: newPassword }),
      output: confirmation(),
      async handler(ctx, { current_password: current, new_password: next }, { address }) {
        await changePassword(ctx, realmOf(ctx, audience), { current, next, address })
        return { message: 'Password changed' }
      },
    }),

    sendVerification: operation({
      ...throttled,
      route: 'POST /auth/send-verification',
      summary: 'Mail a link that confirms the account’s address',
      audit: 'account.verification_sent',
      input: nothing(),
      output: confirmation(),
      handler: (ctx) => mailVerification(ctx),
    }),

    changeEmail: operation({
      ...throttled,
      route: 'POST /auth/change-email',
      summary: 'Mail a link to a new address, which the account takes once it is confirmed',
      audit: 'account.verification_sent',
      input: withPassword.extend({ email: email() }),
      output: confirmation(),
      async handler(ctx, { email, current_password: password }, { address }) {
        const { realm, account } = await caller(ctx)
        await confirmIdentity(ctx, realm, account, { password, address })
        return mailVerification(ctx, email)
      },
    }),

    verifyEmail: operation({
      ...own,
      route: 'POST /auth/verify-email',
      summary: 'Confirm an address with a mailed link, signed in to the account that it was sent for',
      audit: 'account.email_verified',
      input: z.object({ token: linkToken }),
      output: securityShape,
      async handler(ctx, { token }) {
        await verifyEmail(ctx, realmOf(ctx, audience), token)
        return snapshot(ctx)
      },
    }),

    setUpTotp: operation({
      ...throttled,
      route: 'POST /auth/totp/setup',
      summary: 'Make the secret for an authenticator app',
      audit: 'account.totp_prepared',
      input: withPassword,
      output: z.object({ secret: z.string(), otpauth_url: z.string() }),
      async handler(ctx, { current_password: password }, { address }) {
        const { realm, account } = await caller(ctx)
        await confirmPassword(ctx, realm, account, { password, address })
        return factors.prepareSecondFactor(ctx, realm, account)
      },
    }),

    enableTotp: operation({
      ...throttled,
      route: 'POST /auth/totp/enable',
      summary: 'Switch the second factor on with a first code, and end all other sessions',
      audit: 'account.totp_enabled',
      input: withCode,
      output: recoveryCodes,
      async handler(ctx, { totp_code }, { address }) {
        const { realm, account, factor } = await provedFactor(ctx, totp_code, address, { enabled: false })
        return transaction(ctx, async (ctx) => {
          await closeAllSessions(ctx, realm, account.id, account.sessionId)
          return { recovery_codes: await factors.issueRecoveryCodes(ctx, factor) }
        })
      },
    }),

    renewRecoveryCodes: operation({
      ...throttled,
      route: 'POST /auth/totp/recovery-codes',
      summary: 'Replace the recovery codes',
      audit: 'account.recovery_renewed',
      input: withCode,
      output: recoveryCodes,
      async handler(ctx, { totp_code }, { address }) {
        const { factor } = await provedFactor(ctx, totp_code, address)
        return { recovery_codes: await factors.issueRecoveryCodes(ctx, factor) }
      },
    }),

    disableTotp: operation({
      ...throttled,
      route: 'POST /auth/totp/disable',
      summary: 'Switch the second factor off',
      audit: 'account.totp_disabled',
      input: withCode,
      output: confirmation(),
      async handler(ctx, { totp_code }, { address }) {
        const { realm, account } = await provedFactor(ctx, totp_code, address)
        await transaction(ctx, async (ctx) => {
          await factors.removeSecondFactor(ctx, realm, account.id)
          await mailAccount(ctx, realm, account, 'totp_disabled')
        })
        return { message: 'Second factor switched off' }
      },
    }),

    unlinkProvider: operation({
      ...own,
      route: 'DELETE /auth/provider-links/{id}',
      summary: 'Unlink a provider’s account',
      audit: 'account.provider_unlinked',
      input: byId(),
      output: confirmation(),
      async handler(ctx, { id }) {
        const { realm, account } = await caller(ctx)
        await unlinkProvider(ctx, realm, account, id)
        return { message: 'Provider unlinked' }
      },
    }),

    listSessions: operation({
      route: 'GET /auth/sessions',
      summary: 'Where the account is signed in: at most the 200 latest',
      permission: 'signed-in',
      input: nothing(),
      output: z.object({ sessions: z.array(sessionShape) }),
      handler: async (ctx) => ({
        sessions: await describeSessions(ctx, realmOf(ctx, audience), signedInPerson(ctx)),
      }),
    }),

    revokeSession: operation({
      ...own,
      route: 'DELETE /auth/sessions/{session_id}',
      summary: 'End one session',
      audit: 'account.sessions_revoked',
      input: z.object({ session_id: z.uuid() }),
      output: confirmation(),
      async handler(ctx, { session_id }) {
        const { id, sessionId } = signedInPerson(ctx)
        await closeSession(ctx, realmOf(ctx, audience), id, session_id, sessionId)
        return { message: 'Session ended' }
      },
    }),

    revokeOtherSessions: operation({
      ...own,
      route: 'DELETE /auth/sessions',
      summary: 'End all other sessions',
      audit: 'account.sessions_revoked',
      input: nothing(),
      output: confirmation(),
      async handler(ctx) {
        const { id, sessionId } = signedInPerson(ctx)
        await closeAllSessions(ctx, realmOf(ctx, audience), id, sessionId)
        return { message: 'Other sessions ended' }
      },
    }),
  }
}
