import type { Account } from '@/lib/kernel/accounts'
import { type Context, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { defineSetting } from '@/lib/kernel/settings'
import { mailAccount } from './account-mail'
import { auditAccount } from './audit-account'
import { linkNotValid, passwordNotSet, wrongPassword } from './errors'
import { defineCode, voidCodes } from './one-time-codes'
import { hashPassword, verifyPassword } from './passwords'
import { ownAccount, type Realm } from './realm'
import { type Client, closeAllSessions } from './sessions'
import { throttleKey } from './sign-in'
import { clearAttempts, limitAttempts, throttled } from './throttle'
import { claimAccount } from './verify-email'

const MAILS_PER_ACCOUNT = 3
const MAILS_PER_ADDRESS = 20

export const resetMinutes = defineSetting({
  key: 'password_reset_minutes',
  category: 'security',
  type: 'integer',
  default: 60,
  min: 5,
  max: 1440,
})

const resets = defineCode<{ storeId: number | null; accountId: number; email: string }>('reset-password')

/** Before a step that a stolen session must not be enough for. An account with no password has none to give. */
export async function confirmPassword(
  ctx: Context,
  realm: Realm,
  account: Account,
  { password, address }: { password?: string; address: string },
): Promise<void> {
  if (!account.passwordHash) return
  if (!password) throw invalidField('current_password', 'missing')
  await throttled(ctx, { account: throttleKey(realm, account.email), address }, async () => {
    if (!(await verifyPassword(account.passwordHash, password))) throw wrongPassword()
  })
}

/** Whatever was opened with the old password, or before this one, ends. */
async function setPassword(ctx: Context, realm: Realm, account: Account, hash: string, keptSession?: string) {
  await realm.accounts.update(ctx, account.id, { passwordHash: hash })
  await closeAllSessions(ctx, realm, account.id, keptSession)
  await voidCodes(ctx, realm, account.id)
  await mailAccount(ctx, realm, account, 'password_changed')
}

export async function changePassword(
  ctx: Context,
  realm: Realm,
  { current, next, address }: { current: string; next: string; address: string },
) {
  const account = await ownAccount(ctx, realm)
  if (!account.passwordHash) throw passwordNotSet()
  await confirmPassword(ctx, realm, account, { password: current, address })
  if (next === current) throw invalidField('new_password', 'same_password')
  const hash = await hashPassword(next)
  await transaction(ctx, (ctx) => setPassword(ctx, realm, account, hash, account.sessionId))
}

/** Answers alike whether or not the account exists. */
export async function requestPasswordReset(ctx: Context, realm: Realm, email: string, address: string) {
  await limitAttempts(ctx, `reset from ${address}`, MAILS_PER_ADDRESS)
  await limitAttempts(ctx, `reset of ${throttleKey(realm, email)}`, MAILS_PER_ACCOUNT)
  const account = await realm.accounts.find(ctx, email)
  if (!account?.isActive) return
  const minutes = await resetMinutes.read(ctx)
  await transaction(ctx, async (ctx) => {
    const data = { storeId: realm.storeId, accountId: account.id, email: account.email }
    const code = await resets.issue(ctx, data, minutes * 60, { realm, accountId: account.id })
    const link = { page: 'reset-password', code }
    await mailAccount(ctx, realm, account, 'reset_password', { link, values: { minutes } })
  })
}

export async function findAccountToReset(ctx: Context, realm: Realm, code: string) {
  const found = await resets.peek(ctx, code)
  const account =
    found?.storeId === realm.storeId ? await realm.accounts.find(ctx, found.accountId) : undefined
  return account?.isActive && account.email === found?.email ? account : undefined
}

/** It signs nobody in, so it is no way round a second factor. */
export async function resetPassword(
  ctx: Context,
  realm: Realm,
  code: string,
  password: string,
  client: Client,
) {
  const account = await findAccountToReset(ctx, realm, code)
  if (!account) throw linkNotValid()
  const hash = await hashPassword(password)
  await transaction(ctx, async (ctx) => {
    if (!(await resets.use(ctx, code))) throw linkNotValid()
    await claimAccount(ctx, realm, account)
    await setPassword(ctx, realm, account, hash)
    await clearAttempts(ctx, throttleKey(realm, account.email))
    await auditAccount(ctx, realm, account, client, 'account.password_reset')
  })
}
