import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { SetupError } from '@/lib/config/read-variables'
import { step } from './progress'
import type { Project } from './project'
import { runTool } from './run-tool'

export async function buildIfChanged(project: Project): Promise<void> {
  const stamp = path.join(project.root, '.next/stoa-fingerprint')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === project.fingerprint) return
  rmSync(stamp, { force: true })
  await step('Building the application (a minute or two, once)', async () => {
    const built = await runTool(project, 'next', ['build'], { quiet: true, env: { NODE_ENV: 'production' } })
    if (!built) throw new SetupError('The build failed: fix what is reported above, then start again.')
  })
  writeFileSync(stamp, project.fingerprint)
}
