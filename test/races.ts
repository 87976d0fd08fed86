import { setTimeout } from 'node:timers/promises'
import { sql } from 'drizzle-orm'
import { transaction } from '@/lib/kernel/context'

/**
 * Runs `first` in a transaction, starts `second`, and commits only once `second` waits for one of that
 * transaction's locks. Answers what `second` does.
 */
export async function overtake(ctx, first, second) {
  const { reply } = await transaction(ctx, async (ctx) => {
    await first(ctx)
    let hasEnded = false
    const reply = second().finally(() => {
      hasEnded = true
    })
    const waiting = sql`select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`
    while ((await ctx.db.execute(waiting)).length === 0) {
      if (hasEnded) throw new Error('The second call never waited for the first')
      await setTimeout(5)
    }
    return { reply }
  })
  return reply
}
