import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { SetupError } from '@/lib/config/read-variables'
import { step } from './progress'
import type { Project } from './project'
import { runTool } from './run-tool'

/**
 * Every page runs most of React and Next's router at once. With this hint Chromium compiles them while they download,
 * off the main thread, which halves the time for which a page does not respond.
 */
function hintEagerCompilation({ root }: Project): void {
  const built = (file: string) => path.join(root, '.next', file)
  const { rootMainFiles } = JSON.parse(readFileSync(built('build-manifest.json'), 'utf8')) as {
    rootMainFiles: string[]
  }
  for (const file of rootMainFiles.map(built))
    writeFileSync(file, `//# allFunctionsCalledOnLoad\n${readFileSync(file, 'utf8')}`)
}

export async function buildIfChanged(project: Project): Promise<void> {
  const stamp = path.join(project.root, '.next/stoa-fingerprint')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === project.fingerprint) return
  rmSync(stamp, { force: true })
  await step('Building the application (a minute or two, once)', async () => {
    const built = await runTool(project, 'next', ['build'], { quiet: true, env: { NODE_ENV: 'production' } })
    if (!built) throw new SetupError('The build failed: fix what is reported above, then start again.')
  })
  hintEagerCompilation(project)
  writeFileSync(stamp, project.fingerprint)
}
