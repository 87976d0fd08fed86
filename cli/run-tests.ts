import { SetupError } from '@/lib/config/read-variables'
import { settingsSchema } from '@/lib/config/settings'
import { modules } from '@/lib/generated/modules'
import { buildIfChanged } from './build'
import { findChromium } from './find-chromium'
import type { Project } from './project'
import { runTool } from './run-tool'

async function inBrowser(project: Project, args: string[]): Promise<boolean> {
  const env = { CHROMIUM_PATH: await findChromium(project) }
  return runTool(project, 'playwright', ['test', ...args], { env })
}

const SUITES: Record<string, (project: Project, args: string[]) => Promise<boolean>> = {
  unit: (project, args) => runTool(project, 'vitest', ['run', ...args]),
  async e2e(project, args) {
    await buildIfChanged(project)
    return inBrowser(project, args)
  },
  // It installs from the registry, so it is not among the tests that run by default.
  package: (project, args) => inBrowser(project, ['--config=e2e/package/playwright.config.ts', ...args]),
}

export async function runTests(project: Project, only?: string, ...args: string[]): Promise<void> {
  // Tests start servers of their own, and must never reach a database or a service that the shell happens to name.
  const ofModules = modules.all.flatMap((module) => module.config?.variables ?? [])
  const ofProviders = Object.keys(process.env).filter((name) => /^(GOOGLE|FACEBOOK|OIDC)_/.test(name))
  for (const name of [...Object.keys(settingsSchema.shape), ...ofModules, ...ofProviders])
    delete process.env[name]
  for (const name of only ? [only] : ['unit', 'e2e']) {
    const suite = SUITES[name]
    if (!suite) throw new SetupError(`"${name}" is not a test suite: choose unit, e2e or package.`)
    if (!(await suite(project, args))) throw new SetupError(`The ${name} tests failed.`)
  }
}
