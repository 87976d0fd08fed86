import { sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { Context } from '@/lib/kernel/context'

/** Leaves what this transaction has changed out of lists and searches until `indexBacklog` runs: within a minute at the latest. */
export async function indexLater(ctx: Context): Promise<void> {
  await ctx.db.execute(sql`select index_later()`)
}

/** The store's or, with none, every store's, in short transactions. */
export async function indexBacklog(ctx: Context): Promise<void> {
  let more = true
  while (more) ({ more } = one(await ctx.db.execute<{ more: boolean }>(sql`select index_backlog() as more`)))
}
