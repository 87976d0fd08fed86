import { eq } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { forgetSignInsOfStore } from '@/lib/auth/purge'
import { type Context, transaction } from '@/lib/kernel/context'
import { allProvidersOf } from '@/lib/kernel/providers'
import { storeHasRecords, storeRemoval } from '@/lib/modules/contracts'
import { stores } from '../schema'
import { enterStore } from './find-tenants'
import { changeStore, lockStore } from './update-store'

export async function mustBeKept(ctx: Context, id: number): Promise<boolean> {
  const storeCtx = await enterStore(ctx, id)
  for (const hasRecords of allProvidersOf(ctx, storeHasRecords)) {
    if (await hasRecords(storeCtx)) return true
  }
  return false
}

/** Deletes a store with all that it holds or, if it has orders, archives it. */
export function deleteStore(ctx: Context, id: number): Promise<{ archived: boolean }> {
  return transaction(ctx, async (ctx) => {
    // An order that is being placed commits first, and is then seen.
    const { archived_at } = await lockStore(ctx, id, { exclusive: true })
    if (await mustBeKept(ctx, id)) {
      if (!archived_at) await changeStore(ctx, id, () => ({ archivedAt: ctx.now() }))
      return { archived: true }
    }
    const storeCtx = await enterStore(ctx, id)
    for (const letGo of allProvidersOf(ctx, storeRemoval)) await letGo(storeCtx)
    await forgetSignInsOfStore(ctx, id)
    await acrossStores(ctx).delete(stores).where(eq(stores.id, id))
    return { archived: false }
  })
}
