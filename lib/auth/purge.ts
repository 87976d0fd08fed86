import { eq, lt } from 'drizzle-orm'
import { oneTimeCodes, providerLinks, secondFactors, sessions, signInAttempts } from '@/db/schema'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'

export async function purgeExpiredSignIns(ctx: Context): Promise<void> {
  const db = acrossStores(ctx)
  await db.delete(sessions).where(lt(sessions.expiresAt, ctx.now()))
  await db.delete(oneTimeCodes).where(lt(oneTimeCodes.expiresAt, ctx.now()))
  await db.delete(signInAttempts).where(lt(signInAttempts.resetsAt, ctx.now()))
}

/** For a store that is deleted. These tables are made before the stores', so no foreign key does it. */
export async function forgetSignInsOfStore(ctx: Context, storeId: number): Promise<void> {
  for (const table of [sessions, oneTimeCodes, secondFactors, providerLinks]) {
    await acrossStores(ctx).delete(table).where(eq(table.storeId, storeId))
  }
}
