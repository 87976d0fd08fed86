import type { ModuleCommand } from '@/lib/kernel/commands'
import { forStore } from '@/lib/kernel/context'
import { storeNotFound } from '@/lib/kernel/errors'
import { addVerifiedDomain } from './services/add-verified-domain'
import { findStore } from './services/find-tenants'
import { issueTemporaryPassword } from './services/issue-temporary-password'

export default [
  {
    name: 'users reset-password',
    args: ['EMAIL'],
    summary: 'Give an admin, owner or member of staff a temporary password',
    run: async (ctx, email) => `Temporary password: ${await issueTemporaryPassword(ctx, email)}`,
  },
  {
    name: 'domains add',
    args: ['STORE', 'HOST'],
    summary: 'Serve a store on a custom domain, on your word that it is theirs',
    async run(ctx, code, host) {
      const store = await findStore({ code: code.toLowerCase() })
      if (!store) throw storeNotFound()
      return `${store.name} now answers on ${await addVerifiedDomain(forStore(ctx, store), host)}.`
    },
  },
] satisfies ModuleCommand[]
