import { sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { type Context, transaction } from '@/lib/kernel/context'

/**
 * Analyses the tables that have doubled. Autovacuum looks once a minute, by when an import has added tens of thousands
 * of rows, and plans made for an empty table take quadratic time.
 */
export async function refreshStatistics(ctx: Context): Promise<void> {
  const grown = await acrossStores(ctx).execute<{ name: string }>(sql`
    select oid::regclass::text as name from pg_class
    where relnamespace = 'public'::regnamespace and relkind = 'r' and relname ~ '^(product|price|stock|customer|import)'
      and pg_relation_size(oid) / 8192 > 2 * relpages + 4`)
  if (grown.length === 0) return
  await transaction(ctx, async (ctx) => {
    // A small sample is quick, and enough to choose an index.
    await acrossStores(ctx).execute(sql`set local default_statistics_target = 5`)
    await acrossStores(ctx).execute(sql.raw(`analyze (skip_locked) ${grown.map(({ name }) => name).join()}`))
  })
}
