import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { SetupError, type Variables } from '@/lib/config/read-variables'
import { type Project, packageFolder } from './project'
import { onShutdown } from './shutdown'

const PACKAGES = {
  next: 'next',
  tsc: 'typescript',
  tsx: 'tsx',
  'drizzle-kit': 'drizzle-kit',
  biome: '@biomejs/biome',
  vitest: 'vitest',
  playwright: '@playwright/test',
}

type Tool = keyof typeof PACKAGES

export const hasTool = (project: Project, tool: Tool) =>
  Boolean(packageFolder(project.root, PACKAGES[tool], existsSync))

function programOf(project: Project, tool: Tool): string {
  const folder = packageFolder(project.root, PACKAGES[tool], existsSync)
  if (!folder)
    throw new SetupError(`${tool} is not installed: run this in a checkout of Stoa, after \`npm ci\`.`)
  const { bin } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
  return path.join(folder, typeof bin === 'string' ? bin : bin[tool])
}

/** Runs a package's program in the project and answers whether it succeeded. `quiet` shows output only on failure. */
export async function runTool(
  project: Project,
  tool: Tool,
  args: string[],
  { env = {}, quiet = false }: { env?: Variables; quiet?: boolean } = {},
): Promise<boolean> {
  const child = spawn(process.execPath, [programOf(project, tool), ...args], {
    cwd: project.root,
    env: { ...process.env, STOA_INSTALL_ROOT: project.installRoot, ...env },
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
  })
  const output: Buffer[] = []
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk: Buffer) => output.push(chunk))
  const closed = once(child, 'close')
  onShutdown(() => child.exitCode === null && child.kill() && closed)
  const [code] = await closed
  if (code) process.stderr.write(Buffer.concat(output))
  return code === 0
}
