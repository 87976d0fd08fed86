import { and, sql } from 'drizzle-orm'
import type { z } from 'zod'
import { ordering } from '@/db/queries'
import { pageOf } from '@/lib/operations/fields'
import { stockItems, stockLevels, stockSettings } from '../schema'
import type { lowStockQuery } from '../shapes'
import {
  byLabel,
  isTracked,
  itemFields,
  itemMatches,
  ofItem,
  type Scope,
  settingsOfItem,
  threshold,
  thresholdFields,
  totalOf,
  windowCount,
} from './stock-queries'

/** Every item's stock over all locations. Added up in one pass, which is far quicker than a sum for each item. */
export function itemTotals({ db, inStores }: Scope) {
  const totals = db
    .select({
      storeId: stockLevels.storeId,
      itemId: stockLevels.itemId,
      quantity: sql`sum(${stockLevels.quantity})`.as('total_quantity'),
      reserved: sql`sum(${stockLevels.reserved})`.as('total_reserved'),
    })
    .from(stockLevels)
    .where(inStores?.(stockLevels.storeId))
    .groupBy(stockLevels.storeId, stockLevels.itemId)
    .as('totals')
  const available = sql<number>`coalesce(${totals.quantity} - ${totals.reserved}, 0)`
  return { totals, available, isLow: sql`${available} <= ${threshold}` }
}

/** The items of which no more is available, over all locations, than their threshold. */
export async function listLowStock(scope: Scope, query: z.output<typeof lowStockQuery>) {
  const { totals, available, isLow } = itemTotals(scope)
  const low = () =>
    scope.db
      .select({
        ...itemFields,
        quantity: sql<number>`coalesce(${totals.quantity}, 0)`,
        reserved_quantity: sql<number>`coalesce(${totals.reserved}, 0)`,
        available_quantity: available,
        ...thresholdFields,
        total: windowCount,
      })
      .from(stockItems)
      .leftJoin(totals, ofItem(totals))
      .leftJoin(stockSettings, settingsOfItem)
      .where(and(scope.inStores?.(stockItems.storeId), isTracked, itemMatches(query.search), isLow))
  const rows = await low()
    .orderBy(...ordering(query.sort, { label: byLabel, available_quantity: available }, stockItems.id))
    .offset(query.skip)
    .limit(query.limit)
  const items = rows.map(({ total: _, ...item }) => item)
  return { items, ...pageOf(query, await totalOf(rows, query, () => low().limit(1))) }
}
