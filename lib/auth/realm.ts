import { type AnyColumn, and, eq, isNull } from 'drizzle-orm'
import type { Account, Accounts } from '@/lib/kernel/accounts'
import { signedInPerson } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { invalidToken } from '@/lib/kernel/errors'
import type { Audience } from '@/lib/kernel/surfaces'

/** Where an account is looked for. All three dashboards share the users; each store has its own customers. */
export interface Realm {
  audience: Audience
  accounts: Accounts
  /** Null for the users. */
  storeId: number | null
}

export function realmOf(ctx: Context, audience: Audience): Realm {
  const { users, customers } = ctx.modules.ports
  if (audience !== 'storefront') return { audience, accounts: users, storeId: null }
  if (!ctx.store) throw invalidToken()
  return { audience, accounts: customers, storeId: ctx.store.id }
}

export const inRealm = (table: { storeId: AnyColumn }, { storeId }: Pick<Realm, 'storeId'>) =>
  storeId === null ? isNull(table.storeId) : eq(table.storeId, storeId)

export const ofAccount = (
  table: { storeId: AnyColumn; accountId: AnyColumn },
  realm: Pick<Realm, 'storeId'>,
  accountId: number,
) => and(inRealm(table, realm), eq(table.accountId, accountId))

/** The account of whoever is signed in. */
export async function ownAccount(ctx: Context, realm: Realm): Promise<Account & { sessionId: string }> {
  const { id, sessionId } = signedInPerson(ctx)
  const account = await realm.accounts.find(ctx, id)
  if (!account) throw invalidToken()
  return { ...account, sessionId }
}
