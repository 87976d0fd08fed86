import type { ModuleCommand } from '@/lib/kernel/commands'
import { issueTemporaryPassword } from './services/issue-temporary-password'

export default [
  {
    name: 'users reset-password',
    args: ['EMAIL'],
    summary: 'Give an admin, owner or member of staff a temporary password',
    run: async (ctx, email) => `Temporary password: ${await issueTemporaryPassword(ctx, email)}`,
  },
] satisfies ModuleCommand[]
