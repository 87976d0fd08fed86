import { lt } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { config } from '../config'
import { carts } from '../schema'

export async function purgeOldCarts(ctx: StoreContext): Promise<void> {
  const oldest = new Date(ctx.now().getTime() - config().KEEP_DAYS * 86_400_000)
  await ctx.db.delete(carts).where(lt(carts.updatedAt, oldest))
}
