import { eq } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { users } from '../schema'

export async function updateUser(
  ctx: Context,
  id: number,
  changes: Partial<typeof users.$inferInsert>,
): Promise<void> {
  await acrossStores(ctx)
    .update(users)
    .set({ ...changes, updatedAt: ctx.now() })
    .where(eq(users.id, id))
}
