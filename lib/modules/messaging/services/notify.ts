import { acrossStores } from '@/db/system'
import type { Ports } from '@/lib/kernel/ports'
import { notifications } from '../schema'

export const notify: Ports['notify'] = async (ctx, { userIds, ...notification }) => {
  const storeId = notification.surface === 'store' ? ctx.store?.id : null
  if (storeId === undefined) throw new Error('A notification for a store’s dashboard needs ctx.store')
  if (userIds.length === 0) return
  await acrossStores(ctx)
    .insert(notifications)
    .values(
      [...new Set(userIds)].map((userId) => ({ ...notification, userId, storeId, createdAt: ctx.now() })),
    )
}
