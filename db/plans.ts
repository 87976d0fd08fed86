import { sql } from 'drizzle-orm'
import { type Database, inTransaction } from './connection'

/**
 * For one batch of bulk work, in a transaction. A connection keeps its plans, those for foreign keys too, until the
 * next ANALYZE: one made for a small table would scan it once for every row, however large it has grown since.
 */
export function withFreshPlans<C extends { db: Database }, T>(
  ctx: C,
  work: (ctx: C) => Promise<T>,
): Promise<T> {
  return inTransaction(ctx.db, async (db) => {
    await db.execute(sql`discard plans`)
    // A plan for the very store would take one that the statistics lack for empty, and scan it for every key.
    await db.execute(sql`set local plan_cache_mode = force_generic_plan`)
    return work({ ...ctx, db })
  })
}
