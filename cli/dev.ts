import { watch } from 'node:fs'
import path from 'node:path'
import { settings } from '@/lib/config/settings'
import { freePort } from '@/lib/http/ports'
import { writeRegistry } from './prepare/write-registry'
import type { Project } from './project'
import { runTool } from './run-tool'
import { setUpDatabase } from './set-up'
import { onShutdown } from './shutdown'
import { printWelcome } from './welcome'

/** Rewrites the registry when a module gains or loses a file. */
function watchModules({ root }: Project): void {
  let pending: NodeJS.Timeout | undefined
  const watcher = watch(path.join(root, 'lib/modules'), { recursive: true }, () => {
    clearTimeout(pending)
    pending = setTimeout(writeRegistry, 200, root)
  })
  watcher.on('error', () => {})
  onShutdown(() => watcher.close())
}

/** Next serves the API too, so that all of it reloads; the worker restarts on a change. */
export async function dev(project: Project): Promise<void> {
  const { PORT, HOST } = settings()
  await freePort(PORT, HOST)
  await setUpDatabase(project, { forServer: true })
  watchModules(project)
  await printWelcome('Stoa is starting with hot reload. Press Ctrl+C to stop it.')
  await Promise.race([
    runTool(project, 'next', ['dev', '--port', String(PORT), '--hostname', HOST]),
    runTool(project, 'tsx', ['watch', '--clear-screen=false', 'cli/dev-worker.ts']),
  ])
}
