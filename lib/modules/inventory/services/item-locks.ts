import { and, asc, eq, getTableColumns, inArray, type SQL, sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { stockItems } from '../schema'

export type StockItem = typeof stockItems.$inferSelect

/**
 * Selected in a query that is ordered by the item's id, it makes changes to one item take turns. A level's own lock
 * would not cover a location that is being added, and the item's row is the catalogue's to lock when it renames one.
 */
export const itemLock = sql`pg_advisory_xact_lock(hashtextextended('stock item ' || stock_items.id, 0))`

/** The first step of every change, always in id order, so that two changes cannot deadlock. Needs a transaction. */
export function lockItems(ctx: StoreContext, where: SQL | undefined): Promise<StockItem[]> {
  return ctx.db
    .select({ ...getTableColumns(stockItems), lock: itemLock })
    .from(stockItems)
    .where(where)
    .orderBy(asc(stockItems.id))
}

export const lockTrackedItems = (ctx: StoreContext, variantIds: number[]) =>
  lockItems(ctx, and(inArray(stockItems.variantId, variantIds), eq(stockItems.isTracked, true)))

/** The same locks, for items that the caller has read already. */
export async function lockItemIds(ctx: StoreContext, ids: number[]): Promise<void> {
  await ctx.db.execute(sql`
    select ${itemLock} from unnest(string_to_array(${[...new Set(ids)].join()}, ',')::bigint[]) stock_items (id)
    order by stock_items.id`)
}
