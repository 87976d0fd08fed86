import type { ModuleCommand } from '@/lib/kernel/commands'
import { getUser } from './services/find-user'
import { issueTemporaryPassword } from './services/issue-temporary-password'
import { takeSecondFactorFrom } from './services/manage-user'

export default [
  {
    name: 'users reset-password',
    args: ['EMAIL'],
    summary: 'Give an admin, owner or member of staff a temporary password',
    run: async (ctx, email) => `Temporary password: ${await issueTemporaryPassword(ctx, email)}`,
  },
  {
    name: 'users reset-totp',
    args: ['EMAIL'],
    summary: 'Take away the second factor of an admin, owner or member of staff',
    async run(ctx, email) {
      await takeSecondFactorFrom(ctx, (await getUser(ctx, email)).id)
      return `${email} now signs in without a second factor.`
    },
  },
] satisfies ModuleCommand[]
