import { SetupError } from '@/lib/config/read-variables'
import type { CommandContext, ModuleCommand } from '@/lib/kernel/commands'
import { cleanUpImages } from './services/clean-up-images'
import { regenerateNow } from './services/regenerate-images'

async function chosenStoreId(ctx: CommandContext): Promise<number | undefined> {
  const code = ctx.flags.store
  if (typeof code !== 'string') return undefined
  const store = await ctx.modules.ports.tenants.findAnyStore({ code: code.toLowerCase() }, ctx)
  if (!store) throw new SetupError(`No store has the code "${code}".`)
  return store.id
}

export default [
  {
    name: 'images regenerate',
    args: [],
    flags: ['--store CODE'],
    summary: 'Make the smaller sizes of every picture anew, or of one store’s',
    async run(ctx) {
      const { regenerated, lost } = await regenerateNow(ctx, await chosenStoreId(ctx), (done, total) =>
        ctx.progress(`${done} of ${total} pictures`),
      )
      const result = `Pictures regenerated: ${regenerated}.`
      if (lost.length === 0) return result
      throw new SetupError(
        `${result} These have no usable original; upload them again:\n  ${lost.join('\n  ')}`,
      )
    },
  },
  {
    name: 'images cleanup',
    args: [],
    flags: ['--execute'],
    summary: 'Count the picture files that nothing uses; with --execute, delete them',
    async run(ctx) {
      const execute = ctx.flags.execute === true
      const { checked, unused, bytes } = await cleanUpImages(ctx, {
        execute,
        progress: ({ checked, unused }) => ctx.progress(`${checked} checked, ${unused} unused`),
      })
      const result = `Files checked: ${checked}. ${execute ? 'Deleted' : 'Unused'}: ${unused} (${(bytes / 2 ** 20).toFixed(1)} MB).`
      return execute || unused === 0 ? result : `${result} Add --execute to delete them.`
    },
  },
] satisfies ModuleCommand[]
