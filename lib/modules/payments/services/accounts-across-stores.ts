import { eq } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { stripeAccounts } from '../schema'

/** Also a store that has closed: money that arrives for it still belongs in its books. */
export async function storeOfAccount(ctx: Context, accountId: string) {
  const [account] = await acrossStores(ctx)
    .select()
    .from(stripeAccounts)
    .where(eq(stripeAccounts.accountId, accountId))
  return account && ctx.modules.ports.tenants.findAnyStore({ id: account.storeId })
}
