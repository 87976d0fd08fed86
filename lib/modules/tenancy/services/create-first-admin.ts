import { asc, eq } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { SetupError } from '@/lib/config/read-variables'
import type { Ports } from '@/lib/kernel/ports'
import { users } from '../schema'
import { createUser } from './create-user'

export const createFirstAdmin: Ports['firstAdmin'] = async (ctx, wanted) => {
  const [admin] = await acrossStores(ctx)
    .select()
    .from(users)
    .where(eq(users.isSuperAdmin, true))
    .orderBy(asc(users.id))
  if (admin) return { email: admin.email, created: false }
  const user = await createUser(ctx, { ...wanted, isSuperAdmin: true, emailVerifiedAt: ctx.now() })
  if (!user.isSuperAdmin)
    throw new SetupError(`ADMIN_EMAIL=${user.email} belongs to another account: choose a new one.`)
  return { email: user.email, created: user.isNew }
}
