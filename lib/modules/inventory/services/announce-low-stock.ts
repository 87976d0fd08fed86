import { asc, eq, inArray } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { userIdsWithPermission } from '@/lib/modules/tenancy'
import { stockAlerts, stockItems } from '../schema'

/** More than this at once, as after a bulk adjustment, make one notification together. */
const MAX_NAMED = 3

/** Each alert is deleted with its notification, so a second run finds nothing to tell. */
export function announceLowStock(ctx: StoreContext): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const alerts = await ctx.db
      .select({
        id: stockAlerts.id,
        itemId: stockItems.id,
        name: stockItems.label,
        count: stockAlerts.available,
      })
      .from(stockAlerts)
      .innerJoin(stockItems, eq(stockItems.id, stockAlerts.itemId))
      .orderBy(asc(stockAlerts.id))
      .for('update', { of: stockAlerts, skipLocked: true })
    if (alerts.length === 0) return
    await ctx.db.delete(stockAlerts).where(
      inArray(
        stockAlerts.id,
        alerts.map(({ id }) => id),
      ),
    )

    const itemCount = new Set(alerts.map(({ itemId }) => itemId)).size
    const notices =
      itemCount > MAX_NAMED
        ? [{ message: 'inventory.notices.many_low', values: { count: itemCount } }]
        : alerts.map(({ name, count }) => ({ message: 'inventory.notices.low', values: { name, count } }))
    const userIds = await userIdsWithPermission(ctx, 'inventory.view')
    for (const notice of notices)
      await ctx.modules.ports.notify(ctx, {
        ...notice,
        userIds,
        surface: 'store',
        path: '/inventory/low-stock',
      })
  })
}
