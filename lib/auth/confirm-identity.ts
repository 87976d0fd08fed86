import { and, eq, gt, isNull } from 'drizzle-orm'
import { sessions } from '@/db/schema'
import { acrossStores } from '@/db/system'
import type { Account } from '@/lib/kernel/accounts'
import type { Context } from '@/lib/kernel/context'
import { confirmPassword } from './change-password'
import { signInAgain } from './errors'
import type { Realm } from './realm'

const FRESH_MINUTES = 10

/** A session that was opened from another one proves nothing by its age. */
export async function hasJustSignedIn(ctx: Context, sessionId: string): Promise<boolean> {
  const since = new Date(ctx.now().getTime() - FRESH_MINUTES * 60_000)
  const isFresh = and(eq(sessions.id, sessionId), gt(sessions.createdAt, since), isNull(sessions.openedFrom))
  return (await acrossStores(ctx).$count(sessions, isFresh)) > 0
}

/**
 * Before a step that gives the account away or ends it. An account with no password shows itself by
 * having just come through its provider.
 */
export async function confirmIdentity(
  ctx: Context,
  realm: Realm,
  account: Account & { sessionId: string },
  given: { password?: string; address: string },
): Promise<void> {
  if (account.passwordHash) return confirmPassword(ctx, realm, account, given)
  if (!(await hasJustSignedIn(ctx, account.sessionId))) throw signInAgain({ minutes: FRESH_MINUTES })
}
