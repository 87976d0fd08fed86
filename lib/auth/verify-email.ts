import type { Account } from '@/lib/kernel/accounts'
import { type Context, transaction } from '@/lib/kernel/context'
import { mailAccount } from './account-mail'
import { linkNotValid } from './errors'
import { defineCode, voidCodes } from './one-time-codes'
import { ownAccount, type Realm } from './realm'
import { removeSecondFactor } from './second-factor'
import { closeAllSessions } from './sessions'

const VALID_DAYS = 3

const verifications = defineCode<{ storeId: number | null; accountId: number; from: string; email: string }>(
  'verify-email',
)

/** Mails a link to `email`: the account's own, or one that it will have once the link is opened. */
export function sendVerification(ctx: Context, realm: Realm, account: Account, email = account.email) {
  return transaction(ctx, async (ctx) => {
    const data = { storeId: realm.storeId, accountId: account.id, from: account.email, email }
    // Confirming the present address gives no access, so a new password need not void that link.
    const holder = email === account.email ? undefined : { realm, accountId: account.id }
    const code = await verifications.issue(ctx, data, VALID_DAYS * 86_400, holder)
    await mailAccount(ctx, realm, { ...account, email }, 'verify_email', {
      link: { page: 'verify-email', code },
      values: { days: VALID_DAYS },
    })
  })
}

/**
 * Needs the account's session as well as the link. Otherwise one click by an address's owner would
 * confirm an account that a stranger opened in their name.
 */
export function verifyEmail(ctx: Context, realm: Realm, code: string) {
  return transaction(ctx, async (ctx) => {
    const [account, found] = [await ownAccount(ctx, realm), await verifications.use(ctx, code)]
    const fits = found?.storeId === realm.storeId && found.accountId === account.id
    if (!fits || found.from !== account.email) throw linkNotValid()
    await realm.accounts.update(ctx, account.id, { email: found.email, emailVerifiedAt: ctx.now() })
    if (found.email === account.email) return
    await voidCodes(ctx, realm, account.id)
    await mailAccount(ctx, realm, account, 'email_changed', { values: { email: found.email } })
  })
}

/**
 * For someone who has proved an address by other means than the account. If the account never proved it,
 * a stranger may have opened it, so their password and sessions go.
 */
export async function claimAccount(ctx: Context, realm: Realm, account: Account): Promise<void> {
  if (account.emailVerifiedAt) return
  await realm.accounts.update(ctx, account.id, { passwordHash: null, emailVerifiedAt: ctx.now() })
  await closeAllSessions(ctx, realm, account.id)
  await voidCodes(ctx, realm, account.id)
  // An admin can take a user's second factor away; nobody could free a shopper from a stranger's.
  if (realm.accounts.create) await removeSecondFactor(ctx, realm, account.id)
}
