import { type AnyColumn, and, eq, type SQL, sql } from 'drizzle-orm'
import { matchesSearch } from '@/db/queries'
import type { Context } from '@/lib/kernel/context'
import type { Paging } from '@/lib/operations/fields'
import { stockItems, stockSettings } from '../schema'
import { DEFAULT_THRESHOLD } from '../shapes'

/** What a list covers. A store's context is one; an admin's handle sees every store, and so names those it may. */
export interface Scope {
  db: Context['db']
  inStores?(storeId: AnyColumn): SQL
}

/** These joins name the store, as an admin's handle has no policy to do it. */
export const ofItem = (table: { storeId: AnyColumn; itemId: AnyColumn }) =>
  and(eq(table.storeId, stockItems.storeId), eq(table.itemId, stockItems.id))

export const settingsOfItem = eq(stockSettings.storeId, stockItems.storeId)

/** For a query that joins `settingsOfItem`. */
export const threshold = sql<number>`coalesce(${stockItems.lowStockThreshold}, ${stockSettings.lowStockThreshold}, ${DEFAULT_THRESHOLD})`

export const thresholdFields = {
  low_stock_threshold: threshold,
  has_own_threshold: sql<boolean>`${stockItems.lowStockThreshold} is not null`,
}

export const itemFields = {
  store_id: stockItems.storeId,
  store_name: sql<string>`(select s.name from stores s where s.id = stock_items.store_id)`,
  product_id: stockItems.productId,
  variant_id: stockItems.variantId,
  sku: stockItems.sku,
  label: stockItems.label,
}

export const isTracked = sql`${stockItems.isTracked}`

export const byLabel = sql`lower(${stockItems.label})`

export const itemMatches = (search: string | undefined) =>
  matchesSearch(search, stockItems.label, stockItems.sku)

export const itemsAskedFor = (query: { search?: string; product_id?: number; variant_id?: number }) =>
  and(
    itemMatches(query.search),
    query.product_id ? eq(stockItems.productId, query.product_id) : undefined,
    query.variant_id ? eq(stockItems.variantId, query.variant_id) : undefined,
  )

export const windowCount = sql<number>`count(*) over ()`

/** Reads `windowCount` from a page. One beyond the end has no row to carry it, so `anyRow` is asked. */
export async function totalOf(
  page: { total: number }[],
  { skip }: Paging,
  anyRow: () => PromiseLike<{ total: number }[]>,
) {
  const [row] = page.length === 0 && skip > 0 ? await anyRow() : page
  return row?.total ?? 0
}
