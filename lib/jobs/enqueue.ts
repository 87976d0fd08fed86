import { sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import type { Job, QueuedJob } from './job'

/** The tenant role has no access to the queue; the system handle joins the caller's transaction instead. */
export async function enqueueAll(ctx: Context, jobs: QueuedJob[]): Promise<void> {
  if (jobs.length === 0) return
  await acrossStores(ctx).execute(sql`
    select count(graphile_worker.add_job(job->>'task', job, max_attempts => 12))
    from json_array_elements(${JSON.stringify(jobs)}::json) as job`)
}

/** Queues work that runs once the caller's transaction commits, and never if it rolls back. */
export function enqueue<Payload>(ctx: Context, job: Job<Payload>, payload: Payload): Promise<void> {
  return enqueueAll(ctx, [{ task: job.name, storeId: ctx.store?.id, payload }])
}
