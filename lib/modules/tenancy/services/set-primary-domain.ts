import { eq } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { stores } from '../schema'

/** Kept on the store, which every request loads. The caller vouches that the domain is verified. */
export async function setPrimaryDomain(ctx: Context, storeId: number, primaryDomain: string | null) {
  await acrossStores(ctx)
    .update(stores)
    .set({ primaryDomain, updatedAt: ctx.now() })
    .where(eq(stores.id, storeId))
}
