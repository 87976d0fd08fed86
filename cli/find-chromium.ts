import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import path from 'node:path'
import { SetupError } from '@/lib/config/read-variables'
import { step } from './progress'
import type { Project } from './project'
import { runTool } from './run-tool'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'

export async function installedChromium(): Promise<string | undefined> {
  const { chromium } = await import('@playwright/test')
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)))
  return [process.env.CHROMIUM_PATH ?? '', ...onPath, chromium.executablePath(), ON_MACOS].find(existsSync)
}

/** Debian's package where we may install one; elsewhere, Playwright's own download. */
async function install(project: Project): Promise<void> {
  if (process.getuid?.() === 0) {
    const apt = (...args: string[]) => spawnSync('apt-get', args, { stdio: ['ignore', 'ignore', 'inherit'] })
    apt('update', '-qq')
    if (apt('install', '-y', '-qq', 'chromium').status === 0) return
  }
  await runTool(project, 'playwright', ['install', 'chromium', '--no-shell'])
}

export async function findChromium(project: Project): Promise<string> {
  if (!(await installedChromium())) await step('Installing Chromium', () => install(project))
  const found = await installedChromium()
  if (!found) throw new SetupError('No Chromium was found: install one, or set CHROMIUM_PATH to its program.')
  return found
}
