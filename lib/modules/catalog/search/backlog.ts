import { sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { Context } from '@/lib/kernel/context'

/** Leaves what this transaction has changed out of lists and searches until `indexBacklog` runs: within a minute at the latest. */
export async function indexLater(ctx: Context): Promise<void> {
  await ctx.db.execute(sql`select index_later()`)
}

/** Up to four transactions' worth of the store's or, with none, of any store's. Answers whether there was anything. */
export const indexSomeBacklog = async (ctx: Context) =>
  one(await ctx.db.execute<{ found: boolean }>(sql`select index_backlog() as found`)).found

export async function indexBacklog(ctx: Context): Promise<void> {
  while (await indexSomeBacklog(ctx));
}
