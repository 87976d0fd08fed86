import { eq } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { merchants } from '../schema'

export async function ownerIdOf(ctx: StoreContext): Promise<number> {
  return one(await ctx.db.select().from(merchants).where(eq(merchants.id, ctx.store.merchantId))).ownerUserId
}
