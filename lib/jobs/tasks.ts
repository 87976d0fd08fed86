import { forStore, systemContext } from '@/lib/kernel/context'
import type { ModuleRegistry } from '@/lib/kernel/registry'
import { enqueueAll } from './enqueue'
import type { Job, QueuedJob } from './job'

async function runJob(modules: ModuleRegistry, code: string, job: Job, { storeId, payload }: QueuedJob) {
  const base = systemContext(modules)
  const ctx = { ...base, log: base.log.child({ job: job.name, store_id: storeId }) }
  if (job.scope === 'installation') return job.run(ctx, payload)

  const { tenants } = modules.ports
  if (storeId === undefined) {
    // The schedule fired: one job per store, so that one store's failure delays no other.
    const stores = (await tenants.listStores()).filter((store) => modules.isEnabled(code, store.platform))
    return enqueueAll(
      ctx,
      stores.map((store) => ({ task: job.name, storeId: store.id })),
    )
  }
  // What was queued before a store closed still belongs in its books.
  const store = await tenants.findAnyStore({ id: storeId })
  if (store) await job.run({ ...forStore(ctx, store), language: store.defaultLanguage }, payload)
}

/** Every module's jobs, as the queue wants them. */
export function taskList(modules: ModuleRegistry): Record<string, (queued: unknown) => Promise<void>> {
  return Object.fromEntries(
    modules.all.flatMap(({ code, jobs = [] }) =>
      jobs.map((job) => [job.name, (queued: unknown) => runJob(modules, code, job, queued as QueuedJob)]),
    ),
  )
}
