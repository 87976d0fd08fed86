import { settings } from '@/lib/config/settings'
import { modules } from '@/lib/generated/modules'
import { freePort } from '@/lib/http/ports'
import { startWorker } from '@/lib/jobs/worker'
import { logger } from '@/lib/log/logger'
import { startServer } from '@/server'
import { buildIfChanged } from './build'
import { openDatabase } from './open-database'
import { step } from './progress'
import type { Project } from './project'
import { setUpDatabase } from './set-up'
import { onShutdown, untilStopped } from './shutdown'
import { printWelcome } from './welcome'

export async function start(project: Project): Promise<void> {
  const { PORT, HOST } = settings()
  // Before the slow steps, so that nobody waits for a build to learn that the port is taken.
  await freePort(PORT, HOST)
  await setUpDatabase(project, { forServer: true })
  await buildIfChanged(project)

  await step('Starting the server and the job worker', async () => {
    process.chdir(project.root)
    const worker = await startWorker(modules)
    onShutdown(() => worker.stop())
    onShutdown((await startServer(project.root)).stop)
  })
  await printWelcome('Stoa is ready. Press Ctrl+C to stop it.')
  await untilStopped()
}

export async function work(project: Project): Promise<void> {
  await openDatabase(project)
  const worker = await startWorker(modules)
  onShutdown(() => worker.stop())
  logger().info('worker started')
  await untilStopped()
}

export async function migrateAndSetUp(project: Project): Promise<void> {
  await setUpDatabase(project, { forServer: false })
  await printWelcome('The database is up to date.')
}
