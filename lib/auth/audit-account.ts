import type { Account } from '@/lib/kernel/accounts'
import type { Context } from '@/lib/kernel/context'
import { auditOrigin } from '@/lib/operations/audit-trail'
import type { Realm } from './realm'
import type { Client } from './sessions'

/** For what someone who is not signed in yet does to their own account. Shoppers are not audited. */
export async function auditAccount(
  ctx: Context,
  realm: Realm,
  account: Account,
  client: Client,
  action: string,
) {
  if (realm.audience === 'storefront') return
  const from = { surface: realm.audience, address: client.address }
  const platform_id = realm.audience === 'merchant' ? account.platformId : undefined
  const origin = auditOrigin(ctx, account, from, action, { id: account.id, name: account.name, platform_id })
  await ctx.modules.ports.audit(ctx, { ...origin, before: null, after: null, reason: null })
}
