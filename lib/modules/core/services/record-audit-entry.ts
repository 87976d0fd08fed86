import { acrossStores } from '@/db/system'
import type { Ports } from '@/lib/kernel/ports'
import { auditLog } from '../schema'

export const recordAuditEntry: Ports['audit'] = async (ctx, { user, ...entry }) => {
  const who = { userId: user.id, userName: user.name, userEmail: user.email }
  await acrossStores(ctx)
    .insert(auditLog)
    .values({ ...entry, ...who, createdAt: ctx.now() })
}
