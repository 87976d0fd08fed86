import { or, sql } from 'drizzle-orm'
import { oneTimeCodes, providerLinks, secondFactors } from '@/db/schema'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { ofAccount, type Realm } from './realm'
import { closeAllSessions } from './sessions'

/** For an account that is erased. These tables are made before the accounts', so no foreign key does it. */
export async function forgetAccount(ctx: Context, realm: Realm, accountId: number): Promise<void> {
  const db = acrossStores(ctx)
  await closeAllSessions(ctx, realm, accountId)
  for (const table of [secondFactors, providerLinks])
    await db.delete(table).where(ofAccount(table, realm, accountId))
  // A link that confirms the present address has no holder, and names its account only in its data.
  const namesAccount = sql`${oneTimeCodes.data} @> ${JSON.stringify({ storeId: realm.storeId, accountId })}::jsonb`
  await db.delete(oneTimeCodes).where(or(ofAccount(oneTimeCodes, realm, accountId), namesAccount))
}
