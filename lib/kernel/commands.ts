import type { Context } from './context'

export interface CommandContext extends Context {
  /** Those that were given, by name: a switch is `true`. */
  flags: Record<string, string | boolean | undefined>
  /** Says how far the work is. Call it as often as is handy: the terminal decides what to show. */
  progress(text: string): void
}

/** A CLI command that a module adds, as an item of the default export of its `commands.ts`. */
export interface ModuleCommand {
  /** The words that select it: `domains add`. */
  name: string
  /** Its positional arguments, all required: `['STORE', 'HOST']`. */
  args: string[]
  /** Its optional flags: `['--execute', '--store CODE']`. */
  flags?: string[]
  summary: string
  /** Whether, with these flags, it runs without a database. Then `ctx.db` must stay untouched. */
  isOffline?(flags: CommandContext['flags']): boolean
  /** Answers the text to print. */
  run(ctx: CommandContext, ...args: string[]): Promise<string>
}
