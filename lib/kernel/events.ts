import { enqueueAll } from '@/lib/jobs/enqueue'
import type { Job } from '@/lib/jobs/job'
import type { StoreContext } from './context'

export interface EventType<Payload> {
  /** Declares a handler, to be listed in the module's `jobs`. It may run twice, and out of order. */
  handle(name: string, run: (ctx: StoreContext, payload: Payload) => Promise<void>): Job<Payload>
  /** Queues one job per handler in the caller's transaction, so a rollback tells nobody. */
  publish(ctx: StoreContext, payload: Payload): Promise<void>
}

export function defineEvent<Payload>(event: string): EventType<Payload> {
  return {
    handle: (name, run) => ({ name, event, scope: 'store', run }),
    publish(ctx, payload) {
      const jobs = ctx.modules.enabledOn(ctx.platform).flatMap((module) => module.jobs ?? [])
      const handlers = jobs.filter((job) => job.event === event)
      return enqueueAll(
        ctx,
        handlers.map((job) => ({ task: job.name, storeId: ctx.store.id, payload })),
      )
    },
  }
}
