import { Logger, parseCronItems, run, runMigrations, runOnce } from 'graphile-worker'
import { settings } from '@/lib/config/settings'
import type { ModuleRegistry } from '@/lib/kernel/registry'
import { logger } from '@/lib/log/logger'
import { taskList } from './tasks'

const queueOptions = () => ({
  connectionString: settings().DATABASE_URL,
  noPreparedStatements: !settings().DATABASE_PREPARE,
  noHandleSignals: true,
  maxPoolSize: 4,
  logger: new Logger(() => (level, message) => {
    const ours = level === 'error' ? 'error' : level === 'warning' ? 'warn' : 'debug'
    // A failed query's message ends with its values, which do not belong in a log.
    logger()[ours]({ source: 'queue' }, message.replace(/\nparams: .*/g, ''))
  }),
})

export const migrateQueue = () => runMigrations(queueOptions())

export async function startWorker(modules: ModuleRegistry): Promise<{ stop(): Promise<void> }> {
  const schedules = modules.all
    .flatMap((module) => module.jobs ?? [])
    .flatMap(({ name, schedule }) => (schedule ? [{ task: name, match: schedule }] : []))
  return run({
    ...queueOptions(),
    concurrency: 3,
    taskList: taskList(modules),
    parsedCronItems: parseCronItems(schedules),
  })
}

/** Runs the jobs that are due, and returns when none is left. */
export const drainJobs = (modules: ModuleRegistry) =>
  runOnce({ ...queueOptions(), taskList: taskList(modules) })
