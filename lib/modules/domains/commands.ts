import type { ModuleCommand } from '@/lib/kernel/commands'
import { forStore } from '@/lib/kernel/context'
import { storeNotFound } from '@/lib/kernel/errors'
import { addVerifiedDomain } from './services/add-verified-domain'

export default [
  {
    name: 'domains add',
    args: ['STORE', 'HOST'],
    summary: 'Serve a store on a custom domain, on your word that it is theirs',
    async run(ctx, code, host) {
      const store = await ctx.modules.ports.tenants.findStore({ code: code.toLowerCase() })
      if (!store) throw storeNotFound()
      return `${store.name} now answers on ${await addVerifiedDomain(forStore(ctx, store), host)}.`
    },
  },
] satisfies ModuleCommand[]
