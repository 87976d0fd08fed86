import type { Context } from './context'

/** A CLI command that a module adds, as an item of the default export of its `commands.ts`. */
export interface ModuleCommand {
  /** The words that select it: `domains add`. */
  name: string
  /** Its positional arguments, all required: `['STORE', 'HOST']`. */
  args: string[]
  summary: string
  /** Answers the text to print. */
  run(ctx: Context, ...args: string[]): Promise<string>
}
