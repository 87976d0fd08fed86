import { and, eq, sql } from 'drizzle-orm'
import type { z } from 'zod'
import { ordering } from '@/db/queries'
import { pageOf } from '@/lib/operations/fields'
import { stockItems, stockMovements } from '../schema'
import type { movementQuery } from '../shapes'
import { BY_HAND } from './reserve-by-hand'
import { itemFields, itemMatches, ofItem, type Scope } from './stock-queries'

/** In the order in which they were written, so that each one's "before" is the last one's "after". */
export async function listMovements({ db, inStores }: Scope, query: z.output<typeof movementQuery>) {
  const ofItems = and(
    itemMatches(query.search),
    query.product_id ? eq(stockItems.productId, query.product_id) : undefined,
    query.variant_id ? eq(stockItems.variantId, query.variant_id) : undefined,
  )
  const items = db.select({ storeId: stockItems.storeId, id: stockItems.id }).from(stockItems).where(ofItems)
  const where = and(
    inStores?.(stockMovements.storeId),
    ofItems && sql`(${stockMovements.storeId}, ${stockMovements.itemId}) in ${items}`,
    query.location ? eq(stockMovements.location, query.location) : undefined,
    query.kind ? eq(stockMovements.kind, query.kind) : undefined,
  )
  const order = ordering(query.sort, {}, stockMovements.id)
  // Only the page's own rows are joined to their items.
  const page = db
    .select({ storeId: stockMovements.storeId, id: stockMovements.id })
    .from(stockMovements)
    .where(where)
    .orderBy(...order)
    .offset(query.skip)
    .limit(query.limit)
  const rows = await db
    .select({ item: itemFields, movement: stockMovements })
    .from(stockMovements)
    .innerJoin(stockItems, ofItem(stockMovements))
    .where(sql`(${stockMovements.storeId}, ${stockMovements.id}) in ${page}`)
    .orderBy(...order)
  const movements = rows.map(({ item, movement }) => ({
    id: movement.id,
    ...item,
    location: movement.location,
    kind: movement.kind,
    other_location: movement.otherLocation,
    quantity_before: movement.quantityBefore,
    quantity_after: movement.quantityAfter,
    reserved_before: movement.reservedBefore,
    reserved_after: movement.reservedAfter,
    reason: movement.reason,
    order_number: movement.holder === BY_HAND ? null : movement.holder,
    user_id: movement.userId,
    user_name: movement.userName,
    created_at: movement.createdAt.toISOString(),
  }))
  return { movements, ...pageOf(query, await db.$count(stockMovements, where)) }
}
