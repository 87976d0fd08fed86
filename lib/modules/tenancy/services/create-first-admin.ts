import { asc } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { SetupError } from '@/lib/config/read-variables'
import { transaction } from '@/lib/kernel/context'
import type { Ports } from '@/lib/kernel/ports'
import { users } from '../schema'
import { lockSuperAdminRole, setAdminAccess } from './admin-access'
import { createUser } from './create-user'
import { isSuperAdmin } from './find-user'

export const createFirstAdmin: Ports['firstAdmin'] = (ctx, wanted) =>
  transaction(ctx, async (ctx) => {
    const role = await lockSuperAdminRole(ctx)
    const [admin] = await acrossStores(ctx).select().from(users).where(isSuperAdmin).orderBy(asc(users.id))
    if (admin) return { email: admin.email, created: false }
    const user = await createUser(ctx, { ...wanted, emailVerifiedAt: ctx.now() })
    if (!user.isNew)
      throw new SetupError(`ADMIN_EMAIL=${user.email} belongs to another account: choose a new one.`)
    await setAdminAccess(ctx, user.id, { role_ids: [role.id], platform_ids: [] })
    return { email: user.email, created: true }
  })
