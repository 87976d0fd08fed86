import { and, asc, eq, type SQL, sql } from 'drizzle-orm'
import { one, onViolation } from '@/db/queries'
import { enqueue } from '@/lib/jobs/enqueue'
import { staffOf } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { concurrentChange } from '@/lib/kernel/errors'
import { stockItemNotFound } from '../errors'
import { lowStockJob } from '../jobs'
import {
  stockAlerts,
  stockItems,
  stockLevels,
  stockMovements,
  stockReservations,
  stockSettings,
} from '../schema'
import type { StockItem } from './item-locks'
import { settingsOfItem, threshold } from './stock-queries'

export type Level = typeof stockLevels.$inferSelect

/** The levels of items that the caller has locked, oldest first. */
export function lockLevels(ctx: StoreContext, where: SQL | undefined): Promise<Level[]> {
  return ctx.db.select().from(stockLevels).where(where).orderBy(asc(stockLevels.id)).for('no key update')
}

interface Place {
  item: StockItem
  location: string
}

/** Creates the levels that are new, for items that the caller has locked, and answers a way to look each one up. */
export async function openLevels(ctx: StoreContext, places: Place[]): Promise<(place: Place) => Level> {
  const upsert = ctx.db
    .insert(stockLevels)
    .values(places.map(({ item, location }) => ({ itemId: item.id, location })))
    .onConflictDoUpdate({
      target: [stockLevels.storeId, stockLevels.itemId, stockLevels.location],
      set: { updatedAt: ctx.now() },
    })
    .returning()
  const levels = await onViolation(upsert, {
    // It was deleted while the caller waited for its lock. Of several, the database does not say which.
    stock_levels_item_id_fk: () =>
      places.every(({ item }) => item === one(places).item)
        ? stockItemNotFound({ product_id: one(places).item.productId })
        : concurrentChange(),
  })
  return ({ item, location }) =>
    one(levels.filter((level) => level.itemId === item.id && level.location === location))
}

/** Changes to a locked level. Each level appears once. */
export interface Move {
  level: Level
  quantity?: number
  reserved?: number
  otherLocation?: string
}

interface Cause {
  kind: typeof stockMovements.$inferInsert.kind
  /** Whose reservation changes. Required when `reserved` does. */
  holder?: string
  reason?: string | null
}

async function moveReservations(ctx: StoreContext, moves: Move[], holder: string): Promise<void> {
  await ctx.db
    .insert(stockReservations)
    .values(moves.map(({ level, reserved = 0 }) => ({ holder, levelId: level.id, quantity: reserved })))
    .onConflictDoUpdate({
      target: [stockReservations.storeId, stockReservations.holder, stockReservations.levelId],
      set: { quantity: sql`${stockReservations.quantity} + excluded.quantity` },
    })
  if (moves.some(({ reserved = 0 }) => reserved <= 0)) {
    await ctx.db
      .delete(stockReservations)
      .where(and(eq(stockReservations.holder, holder), eq(stockReservations.quantity, 0)))
  }
}

/** Also records each item that thereby falls to its threshold, in the same statement, and answers whether any did. */
async function writeLevels(ctx: StoreContext, moves: Move[]): Promise<boolean> {
  const rows = moves.map(({ level, quantity = 0, reserved = 0 }) => ({
    id: level.id,
    item_id: level.itemId,
    quantity,
    reserved,
  }))
  // All parts of one statement see the levels as they were before it.
  const alerts = await ctx.db.execute(sql`
    with moves as (
      select * from json_to_recordset(${JSON.stringify(rows)}::json) as m(id bigint, item_id bigint, quantity int, reserved int)
    ), written as (
      update ${stockLevels} l
      set quantity = l.quantity + m.quantity, reserved = l.reserved + m.reserved, updated_at = ${ctx.now().toISOString()}
      from moves m where l.id = m.id
    ), falls as (
      select m.item_id, sum(m.reserved::bigint - m.quantity) as units,
        (select sum(l.quantity - l.reserved) from ${stockLevels} l where l.item_id = m.item_id) as available
      from moves m group by m.item_id
    )
    insert into ${stockAlerts} (item_id, available)
    select f.item_id, f.available - f.units
    from falls f join ${stockItems} on ${stockItems.id} = f.item_id left join ${stockSettings} on ${settingsOfItem}
    where f.available > ${threshold} and f.available - f.units <= ${threshold}
    returning id`)
  return alerts.length > 0
}

/** Apart from `countStockInBulk`, the only place that writes stock, so levels, reservations and history always agree. */
export async function applyMoves(ctx: StoreContext, moves: Move[], cause: Cause): Promise<void> {
  if (moves.length === 0) return
  if (await writeLevels(ctx, moves)) await enqueue(ctx, lowStockJob, undefined)
  if (cause.holder) await moveReservations(ctx, moves, cause.holder)
  await ctx.db.insert(stockMovements).values(
    moves.map(({ level, quantity = 0, reserved = 0, otherLocation }) => ({
      ...cause,
      ...staffOf(ctx),
      itemId: level.itemId,
      location: level.location,
      otherLocation,
      quantityBefore: level.quantity,
      quantityAfter: level.quantity + quantity,
      reservedBefore: level.reserved,
      reservedAfter: level.reserved + reserved,
      createdAt: ctx.now(),
    })),
  )
}
