import { stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { SetupError } from '@/lib/config/read-variables'
import type { CommandContext, ModuleCommand } from '@/lib/kernel/commands'
import { forStore } from '@/lib/kernel/context'
import { moduleDisabled } from '@/lib/kernel/errors'
import { importNow } from './command-line/import-now'
import { readFlags, type Wishes } from './command-line/read-flags'
import { config } from './config'
import { describeFile } from './reading/describe-file'

const LISTED = 20

type Problem = { line: number | null; column: string | null; message: string }

function listProblems(name: string, problems: Problem[], count = problems.length): string[] {
  const place = ({ line, column }: Problem) =>
    [line && `line ${line}`, column].filter(Boolean).join(', ') || 'file'
  const lines = problems.slice(0, LISTED).map((problem) => `  ${place(problem)}: ${problem.message}`)
  return [`${name}: ${count}.`, ...lines, ...(count > LISTED ? [`  … and ${count - LISTED} more`] : [])]
}

async function findFile(given: string): Promise<string> {
  // `npm run` moves to the project's folder.
  const path = resolve(process.env.npm_lifecycle_event === 'stoa' ? (process.env.INIT_CWD ?? '') : '', given)
  if (!(await stat(path).catch(() => undefined))?.isFile())
    throw new SetupError(`There is no file at ${path}.`)
  return path
}

async function describe(path: string, wishes: Wishes, asJson: boolean): Promise<string> {
  if (!wishes.dry_run || wishes.kind !== 'products')
    throw new SetupError('Name the store with --store CODE. Only a --dry-run of products needs none.')
  const { language = 'en', mapping, decimal_marks: decimalMarks } = wishes
  const file = await describeFile(path, {
    kind: 'products',
    language,
    limitMb: config().MAX_SIZE_MB,
    mapping,
    decimalMarks,
  })
  if (asJson) return JSON.stringify(file)
  const variants = file.products.reduce((count, product) => count + product.variants.length, 0)
  const counts = `Format: ${file.format}. Products: ${file.products.length}. Variants: ${variants}.`
  return [counts, ...listProblems('Errors', file.errors), ...listProblems('Warnings', file.warnings)].join(
    '\n',
  )
}

const isOffline = (flags: CommandContext['flags']) => !flags.store || Boolean(flags['dry-run'] && flags.json)

async function run(ctx: CommandContext, given: string): Promise<string> {
  const [{ store: code, wishes }, path, asJson] = [
    readFlags(ctx.flags),
    await findFile(given),
    ctx.flags.json === true,
  ]
  if (!code || isOffline(ctx.flags)) return describe(path, wishes, asJson)
  const store = await ctx.modules.ports.tenants.findAnyStore({ code }, ctx)
  if (!store) throw new SetupError(`No store has the code "${code}".`)
  if (!ctx.modules.isEnabled('marketplace', store.platform)) throw moduleDisabled({ module: 'marketplace' })

  const result = await importNow(forStore(ctx, store), path, wishes, asJson ? () => {} : ctx.progress)
  if (asJson) return JSON.stringify(result)
  return [
    `${result.dry_run ? 'Dry run; nothing was changed. ' : ''}Format: ${result.format}.`,
    `Created: ${result.created}. Updated: ${result.updated}. Unchanged: ${result.unchanged}.`,
    ...listProblems('Errors', result.errors, result.error_count),
    ...listProblems('Warnings', result.warnings, result.warning_count),
    ...(result.without_quantity > 0 && !wishes.assumed_stock
      ? [`Sold out, as the file gives no quantity: ${result.without_quantity} variants. See --assume-stock.`]
      : []),
    ...(result.pictures.waiting > 0
      ? [`Pictures that Stoa fetches while it runs: ${result.pictures.waiting}.`]
      : []),
  ].join('\n')
}

export default [
  {
    name: 'import',
    args: ['FILE'],
    flags: [
      '--store CODE',
      '--dry-run',
      '--json',
      '--kind KIND',
      '--language LANGUAGE',
      '--no-images',
      '--assume-stock N',
      '--decimal MARK',
      '--map PAIRS',
      '--rate PAIRS',
    ],
    summary: 'Import products, customers or stock',
    isOffline,
    run,
  },
] satisfies ModuleCommand[]
