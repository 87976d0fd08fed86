import { sql } from 'drizzle-orm'
import { boolean, check, index, integer, pgView, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { createdAt, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import { MOVEMENT_KINDS } from './shapes'

/** Something that can be in stock. The ids are the catalogue's, which this module never looks into. */
export const stockItems = storeTable(
  'stock_items',
  {
    productId: reference().notNull(),
    variantId: reference().notNull(),
    sku: text().notNull(),
    label: text().notNull(),
    isTracked: boolean().notNull(),
    /** Null follows the store's default. */
    lowStockThreshold: integer(),
  },
  (table, keys) => [
    keys.unique(table.variantId),
    keys.index(table.productId),
    keys.index(table.sku),
    index('stock_items_label_idx').on(table.storeId, sql`lower(label)`, table.id).where(sql`is_tracked`),
  ],
)

export const stockLevels = storeTable(
  'stock_levels',
  {
    itemId: reference().notNull(),
    location: text().notNull(),
    quantity: integer().notNull().default(0),
    reserved: integer().notNull().default(0),
    ...timestamps(),
  },
  (table, keys) => [
    keys.unique(table.itemId, table.location),
    keys.index(table.location),
    keys.belongsTo(table.itemId, stockItems),
    check('stock_levels_never_oversold', sql`reserved between 0 and quantity`),
  ],
  { isPart: true },
)

/** Who holds a level's reserved units: an order's number, or `manual`. */
export const stockReservations = storeTable(
  'stock_reservations',
  { holder: text().notNull(), levelId: reference().notNull(), quantity: integer().notNull() },
  (table, keys) => [
    keys.unique(table.holder, table.levelId),
    keys.index(table.levelId),
    keys.belongsTo(table.levelId, stockLevels),
  ],
)

export const stockMovements = storeTable(
  'stock_movements',
  {
    itemId: reference().notNull(),
    location: text().notNull(),
    kind: text({ enum: MOVEMENT_KINDS }).notNull(),
    /** The other end of a transfer. */
    otherLocation: text(),
    quantityBefore: integer().notNull(),
    quantityAfter: integer().notNull(),
    reservedBefore: integer().notNull(),
    reservedAfter: integer().notNull(),
    reason: text(),
    holder: text(),
    userId: reference(),
    userName: text(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.index(table.itemId), keys.belongsTo(table.itemId, stockItems)],
  { isPart: true },
)

/** At most one row for a store, and none until it changes something. */
export const stockSettings = storeTable(
  'stock_settings',
  { lowStockThreshold: integer().notNull() },
  (table) => [uniqueIndex('stock_settings_store_key').on(table.storeId)],
)

/** An item's fall to its threshold, kept until the staff have been told. */
export const stockAlerts = storeTable(
  'stock_alerts',
  { itemId: reference().notNull(), available: integer().notNull() },
  (table, keys) => [keys.index(table.itemId), keys.belongsTo(table.itemId, stockItems)],
)

/** Each variant's stock over all locations, for other modules to join. Lateral, so a join looks at one item's levels only. */
export const stockAvailability = pgView('stock_availability', {
  storeId: reference(),
  variantId: reference(),
  isTracked: boolean(),
  quantity: reference(),
  available: reference(),
})
  .with({ securityInvoker: true })
  .as(
    sql`select i.store_id, i.variant_id, i.is_tracked, s.quantity, s.available from stock_items i cross join lateral (
      select coalesce(sum(l.quantity), 0) as quantity, coalesce(sum(l.quantity - l.reserved), 0) as available
      from stock_levels l where l.store_id = i.store_id and l.item_id = i.id) s`,
  )
