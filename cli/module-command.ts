import { parseArgs } from 'node:util'
import { SetupError } from '@/lib/config/read-variables'
import type { ModuleCommand } from '@/lib/kernel/commands'

type Syntax = Pick<ModuleCommand, 'name' | 'flags'> & { args?: string[] }

export const usage = ({ name, args = [], flags = [] }: Syntax) =>
  [name, ...args, ...flags.map((flag) => `[${flag}]`)].join(' ')

/** Parts what follows a command's name into arguments and flags. Without declared flags, all are arguments. */
export function readArguments(command: Syntax, words: string[]) {
  const misuse = () => new SetupError(`Usage: stoa ${usage(command)}`)
  const options = Object.fromEntries(
    (command.flags ?? []).map((flag) => {
      const [name = '', value] = flag.slice(2).split(' ')
      return [name, { type: value ? 'string' : 'boolean' } as const]
    }),
  )
  const parse = () => {
    try {
      return parseArgs({ args: words, options, allowPositionals: true })
    } catch {
      throw misuse()
    }
  }
  const { positionals: args, values: flags } = command.flags ? parse() : { positionals: words, values: {} }
  const required = (command.args ?? []).filter((name) => name !== '…').length
  if (args.length < required || (args.length > required && !command.args?.includes('…'))) throw misuse()
  return { args, flags }
}

/** Rewrites one line on a terminal. Elsewhere, as in a log, it adds a line every few seconds. */
export async function withProgress<T>(work: (progress: (text: string) => void) => Promise<T>): Promise<T> {
  const restart = process.stdout.isTTY ? '\r\x1b[K' : ''
  let nextAt = 0
  try {
    return await work((text) => {
      if (Date.now() < nextAt) return
      nextAt = Date.now() + (restart ? 100 : 2000)
      process.stdout.write(`${restart}  … ${text}${restart ? '' : '\n'}`)
    })
  } finally {
    process.stdout.write(restart)
  }
}
