import path from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { signInProviders } from '@/lib/auth/providers/config'
import { SetupError } from '@/lib/config/read-variables'
import { overrideSettings, settings } from '@/lib/config/settings'
import { moduleCommands } from '@/lib/generated/commands'
import { modules } from '@/lib/generated/modules'
import { systemContext } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { logger } from '@/lib/log/logger'
import { describeError } from '@/lib/operations/describe-error'
import { cdnConfig, s3Config } from '@/lib/storage/config'
import { isStorageError } from '@/lib/storage/files'
import { buildIfChanged } from './build'
import { check } from './check/check'
import { dev } from './dev'
import { generateMigration } from './generate-migration'
import { readArguments, usage, withProgress } from './module-command'
import { openDatabase } from './open-database'
import type { Project } from './project'
import { runTests } from './run-tests'
import { scaffoldModule } from './scaffold/scaffold-module'
import { shutDown, untilStopped } from './shutdown'
import { migrateAndSetUp, start, work } from './start'

interface Command {
  name: string
  /** Required arguments; `…` stands for any number of further ones. */
  args?: string[]
  summary: string
  run(project: Project, ...args: string[]): Promise<unknown>
}

const COMMANDS: Command[] = [
  {
    name: 'start',
    summary: 'Set up whatever is missing, then run the server and the job worker',
    run: start,
  },
  { name: 'dev', summary: 'The same, with hot reload', run: dev },
  { name: 'worker', summary: 'Run the job worker alone', run: work },
  { name: 'build', summary: 'Build the application, if its source changed', run: buildIfChanged },
  { name: 'migrate', summary: 'Migrate the database and create the first admin', run: migrateAndSetUp },
  { name: 'module new', args: ['NAME'], summary: 'Scaffold a module', run: scaffoldModule },
  {
    name: 'db generate',
    args: ['MODULE', 'NAME', '…'],
    summary: 'Write a migration for a changed schema.ts; with --custom, an empty one',
    run: generateMigration,
  },
  { name: 'check', summary: 'Lint, type-check, and check imports and translations', run: check },
  { name: 'test', args: ['…'], summary: 'Run the tests; or only unit, e2e or package', run: runTests },
  ...Object.values(moduleCommands)
    .flat()
    .map((command) => ({
      ...command,
      async run(project: Project, ...words: string[]) {
        const { args, flags } = readArguments(command, words)
        if (!command.isOffline?.(flags)) await openDatabase(project)
        const ctx = { ...systemContext(modules), flags }
        const text = await withProgress((progress) => command.run({ ...ctx, progress }, ...args))
        // The process ends next, which would cut off what a slow pipe has not taken yet.
        await new Promise((resolve) => process.stdout.write(`${text}\n`, resolve))
      },
    })),
]

function printHelp(): void {
  const width = 36
  console.log('Usage: stoa <command>\n')
  for (const command of COMMANDS) {
    const words = usage(command)
    console.log(
      `  ${words.length > width ? `${words}\n  ${' '.repeat(width)}` : words.padEnd(width)}  ${command.summary}`,
    )
  }
}

async function dispatch(project: Project, argv: string[]): Promise<void> {
  if (argv.length === 0 || ['help', '--help', '-h'].includes(argv[0] ?? '')) return printHelp()
  const command = COMMANDS.find(({ name }) => name.split(' ').every((word, index) => argv[index] === word))
  if (!command) throw new SetupError(`"${argv.join(' ')}" is not a command: \`stoa help\` lists them.`)

  const words = argv.slice(command.name.split(' ').length)
  readArguments(command, words)
  overrideSettings({ DATA_DIR: path.resolve(settings().DATA_DIR) })
  for (const module of modules.all) module.config?.()
  signInProviders()
  s3Config()
  cdnConfig()
  await command.run(project, ...words)
}

function explain(error: unknown): unknown {
  if (error instanceof Error && error.name === 'SetupError') return error.message
  if (isStorageError(error)) return error.message
  if (!isAppError(error)) return error
  const { reply, fields } = describeError(error, { language: 'en', log: logger() })
  const problems = Object.entries(fields).map(([field, text]) => `${field}: ${text}`)
  return reply.status_code === 422 ? problems.join(' ') : reply.message
}

export async function main(project: Project, argv: string[]): Promise<never> {
  // On a large machine V8 lets garbage grow to three times what is in use, which a long import soon makes it do.
  setFlagsFromString('--heap-growing-percent=50')
  try {
    await Promise.race([untilStopped(), dispatch(project, argv)])
  } catch (error) {
    console.error(explain(error))
    process.exitCode = 1
  }
  await shutDown()
  process.exit()
}
