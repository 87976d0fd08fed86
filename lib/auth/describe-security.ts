import type { Account } from '@/lib/kernel/accounts'
import type { Context } from '@/lib/kernel/context'
import { linkedProviders } from './providers/links'
import type { Realm } from './realm'
import { findSecondFactor } from './second-factor'
import { listSessions } from './sessions'
import type { SecurityView, SessionView } from './shapes'

export async function describeSecurity(ctx: Context, realm: Realm, account: Account): Promise<SecurityView> {
  const factor = await findSecondFactor(ctx, realm, account.id)
  return {
    id: account.id,
    email: account.email,
    email_verified: account.emailVerifiedAt !== null,
    has_password: account.passwordHash !== null,
    totp_enabled: Boolean(factor?.enabledAt),
    recovery_codes_left: factor?.recoveryHashes.length ?? 0,
    providers: await linkedProviders(ctx, realm, account.id),
  }
}

/** The caller's own comes first. */
export async function describeSessions(
  ctx: Context,
  realm: Realm,
  person: { id: number; sessionId: string },
) {
  const views = (await listSessions(ctx, realm, person.id)).map(
    ({ session, storeName }): SessionView => ({
      id: session.id,
      audience: session.audience,
      store_name: storeName,
      ip_address: session.ipAddress,
      user_agent: session.userAgent,
      is_current: session.id === person.sessionId,
      created_at: session.createdAt.toISOString(),
      renewed_at: session.renewedAt.toISOString(),
    }),
  )
  return views.sort((a, b) => Number(b.is_current) - Number(a.is_current))
}
