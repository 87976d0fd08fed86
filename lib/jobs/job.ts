import type { Context, StoreContext } from '@/lib/kernel/context'

interface JobBase {
  /** Stored with queued work, so it never changes: `cart:purge`. */
  name: string
  /** Five cron fields, in UTC. A store job then runs once for each store that has the module on. */
  schedule?: string
  event?: string
}

/** Background work. It is retried when it throws, and must be safe to run twice. */
export type Job<Payload = unknown> = JobBase &
  (
    | { scope: 'store'; run(ctx: StoreContext, payload: Payload): Promise<void> }
    | { scope: 'installation'; run(ctx: Context, payload: Payload): Promise<void> }
  )

export const defineJob = <Payload = undefined>(job: Job<Payload>) => job

export interface QueuedJob {
  task: string
  storeId?: number
  payload?: unknown
}
