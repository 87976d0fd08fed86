import { and, asc, eq, inArray, type SQL, sql } from 'drizzle-orm'
import { one, onViolation } from '@/db/queries'
import { staffOf } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { stockItemNotFound } from '../errors'
import { stockItems, stockLevels, stockMovements, stockReservations } from '../schema'

export type Level = typeof stockLevels.$inferSelect

/** The only place that locks several levels, always in id order, so that two orders cannot deadlock. Needs a transaction. */
export function lockLevels(ctx: StoreContext, where: SQL | undefined): Promise<Level[]> {
  return ctx.db.select().from(stockLevels).where(where).orderBy(asc(stockLevels.id)).for('no key update')
}

/** Locks one item's level at a location, which is created if it is new. */
export async function lockLevelAt(
  ctx: StoreContext,
  item: { id: number; productId: number },
  location: string,
): Promise<Level> {
  const upsert = ctx.db
    .insert(stockLevels)
    .values({ itemId: item.id, location })
    .onConflictDoUpdate({
      target: [stockLevels.storeId, stockLevels.itemId, stockLevels.location],
      set: { updatedAt: ctx.now() },
    })
    .returning()
  return one(
    await onViolation(upsert, {
      stock_levels_item_id_fk: () => stockItemNotFound({ product_id: item.productId }),
    }),
  )
}

export const trackedItems = (ctx: StoreContext, variantIds: number[]) =>
  ctx.db
    .select()
    .from(stockItems)
    .where(and(inArray(stockItems.variantId, variantIds), eq(stockItems.isTracked, true)))

/** Changes to a locked level. Each level appears once. */
export interface Move {
  level: Level
  quantity?: number
  reserved?: number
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

/** The only place that writes stock, so levels, reservations and history always agree. */
export async function applyMoves(ctx: StoreContext, moves: Move[], cause: Cause): Promise<void> {
  if (moves.length === 0) return
  const after = moves.map(({ level, quantity = 0, reserved = 0 }) => ({
    level,
    quantity: level.quantity + quantity,
    reserved: level.reserved + reserved,
  }))
  const rows = JSON.stringify(
    after.map(({ level, quantity, reserved }) => ({ id: level.id, quantity, reserved })),
  )
  await ctx.db.execute(sql`
    update ${stockLevels} l set quantity = m.quantity, reserved = m.reserved, updated_at = ${ctx.now().toISOString()}
    from json_to_recordset(${rows}::json) as m(id bigint, quantity int, reserved int) where l.id = m.id`)
  if (cause.holder) await moveReservations(ctx, moves, cause.holder)
  await ctx.db.insert(stockMovements).values(
    after.map(({ level, quantity, reserved }) => ({
      ...cause,
      ...staffOf(ctx),
      itemId: level.itemId,
      location: level.location,
      quantityBefore: level.quantity,
      quantityAfter: quantity,
      reservedBefore: level.reserved,
      reservedAfter: reserved,
      createdAt: ctx.now(),
    })),
  )
}
