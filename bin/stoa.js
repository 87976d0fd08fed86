#!/usr/bin/env node
// Plain JavaScript, because it runs before anything is installed. The rest of the CLI is in cli/.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { installIfNeeded } from './install.js'

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Stoa needs Node.js 20.19 or later, and this is ${process.versions.node}: upgrade Node.js.`)
  process.exit(1)
}

const packageRoot = path.resolve(fileURLToPath(import.meta.url), '../..')
const forDevelopers = ['dev', 'test', 'check'].includes(process.argv[2] ?? '')
if (existsSync('.env') && process.argv[2] !== 'test') process.loadEnvFile('.env')
Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: '1', SCARF_ANALYTICS: 'false' })
installIfNeeded(packageRoot)
if (!forDevelopers) Object.assign(process.env, { NODE_ENV: 'production' })

const esbuild = await import('esbuild')
const { outputFiles } = await esbuild.build({
  entryPoints: [path.join(packageRoot, 'cli/prepare/prepare.ts')],
  bundle: true,
  platform: 'node',
  format: 'esm',
  write: false,
})
const { prepare } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0]?.text ?? '')}`)
const project = await prepare(packageRoot, esbuild)
await esbuild.stop()

const { main } = await import(pathToFileURL(project.bundle).href)
await main(project, process.argv.slice(2))
