import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import path from 'node:path'
import type * as Esbuild from 'esbuild'
import type { Project } from '../project'
import { fingerprintOf, sourceFiles } from './source-files'
import { writeRegistry } from './write-registry'

/** Native, or reading their own files at run time. All else is bundled, which halves the start-up time. */
const EXTERNAL = [
  'next',
  'sharp',
  '@node-rs/argon2',
  'pino',
  'pdfkit',
  'graphile-worker',
  'typescript',
  '@playwright/test',
]

function removeOthers(folder: string, prefix: string, keep: string): void {
  for (const name of readdirSync(folder)) {
    if (name.startsWith(prefix) && !name.startsWith(keep))
      rmSync(path.join(folder, name), { recursive: true, force: true })
  }
}

/** Next does not compile what lies inside node_modules, so an installed package works in a copy beside it. */
function workingCopy(packageRoot: string, installRoot: string, files: string[], fingerprint: string): string {
  const folder = path.join(installRoot, '.stoa')
  const root = path.join(folder, `app-${fingerprint}`)
  if (existsSync(root)) return root
  const partial = `${root}.${process.pid}`
  for (const file of files) cpSync(path.join(packageRoot, file), path.join(partial, file))
  const nested = path.join(packageRoot, 'node_modules')
  if (existsSync(nested)) symlinkSync(nested, path.join(partial, 'node_modules'), 'junction')
  renameSync(partial, root)
  removeOthers(folder, 'app-', `app-${fingerprint}`)
  return root
}

async function bundleCli(esbuild: typeof Esbuild, root: string, bundle: string): Promise<void> {
  const { outputFiles } = await esbuild
    .build({
      entryPoints: [path.join(root, 'cli/main.ts')],
      absWorkingDir: root,
      bundle: true,
      platform: 'node',
      format: 'esm',
      target: 'node20',
      mainFields: ['module', 'main'],
      external: EXTERNAL,
      write: false,
      banner: {
        js: `import { createRequire as _require } from 'node:module'; const require = _require(import.meta.url);`,
      },
    })
    // esbuild has printed the place and the cause.
    .catch(() => process.exit(1))
  mkdirSync(path.dirname(bundle), { recursive: true })
  writeFileSync(`${bundle}.${process.pid}`, outputFiles[0]?.contents ?? '')
  renameSync(`${bundle}.${process.pid}`, bundle)
  removeOthers(path.dirname(bundle), 'cli-', path.basename(bundle))
}

/** Brings the module registry and the CLI's bundle up to date with the source. */
export async function prepare(packageRoot: string, esbuild: typeof Esbuild): Promise<Project> {
  const files = sourceFiles(packageRoot)
  const fingerprint = fingerprintOf(packageRoot, files)
  const [installRoot = packageRoot] = packageRoot.split(`${path.sep}node_modules${path.sep}`)
  const root =
    installRoot === packageRoot ? packageRoot : workingCopy(packageRoot, installRoot, files, fingerprint)
  const bundle = path.join(root, '.stoa', `cli-${fingerprint}.mjs`)
  if (!existsSync(bundle) || !existsSync(path.join(root, 'lib/generated'))) {
    writeRegistry(root)
    await bundleCli(esbuild, root, bundle)
  }
  return { root, installRoot, fingerprint, bundle }
}
