import { and, asc, count, eq, type SQL, sql } from 'drizzle-orm'
import { matchesSearch, one, ordering } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { sum } from '@/lib/money/amounts'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { levelNotFound, stockItemNotFound } from '../errors'
import { stockItems, stockLevels } from '../schema'
import { DEFAULT_LOCATION, type LevelView } from '../shapes'

// A variant without any level is listed too, as empty at the default location: it is what most needs stock.
const ofItem = eq(stockLevels.itemId, stockItems.id)
const location = sql<string>`coalesce(${stockLevels.location}, ${DEFAULT_LOCATION})`
const quantity = sql<number>`coalesce(${stockLevels.quantity}, 0)`
const available = sql<number>`coalesce(${stockLevels.quantity} - ${stockLevels.reserved}, 0)`
const isLow = sql<boolean>`${available} <= ${stockItems.lowStockThreshold}`
const tracked = eq(stockItems.isTracked, true)

const levelsWhere = (ctx: StoreContext, where: SQL | undefined) =>
  ctx.db
    .select({
      id: stockLevels.id,
      product_id: stockItems.productId,
      variant_id: stockItems.variantId,
      sku: stockItems.sku,
      label: stockItems.label,
      location,
      quantity,
      reserved_quantity: sql<number>`coalesce(${stockLevels.reserved}, 0)`,
      available_quantity: available,
      is_low: isLow,
    })
    .from(stockItems)
    .leftJoin(stockLevels, ofItem)
    .where(where)

interface Query extends Paging {
  sort: string
  search?: string
  location?: string
  low_stock?: boolean
}

export async function listStock(ctx: StoreContext, query: Query) {
  const where = and(
    tracked,
    matchesSearch(query.search, stockItems.label, stockItems.sku),
    query.location ? eq(location, query.location) : undefined,
    query.low_stock ? isLow : undefined,
  )
  const sortable = { label: sql`lower(${stockItems.label})`, quantity, available_quantity: available }
  const inventory = await levelsWhere(ctx, where)
    .orderBy(...ordering(query.sort, sortable, stockItems.id), asc(stockLevels.id))
    .offset(query.skip)
    .limit(query.limit)
  const { total } = one(
    await ctx.db.select({ total: count() }).from(stockItems).leftJoin(stockLevels, ofItem).where(where),
  )
  return { inventory, ...pageOf(query, total) }
}

export async function getLevel(ctx: StoreContext, id: number): Promise<LevelView> {
  const [level] = await levelsWhere(ctx, eq(stockLevels.id, id))
  if (!level) throw levelNotFound({ inventory_id: id })
  return level
}

export async function stockOfProduct(ctx: StoreContext, productId: number) {
  const ofProduct = eq(stockItems.productId, productId)
  const locations = await levelsWhere(ctx, and(ofProduct, tracked)).orderBy(
    asc(stockItems.id),
    asc(stockLevels.id),
  )
  if (locations.length === 0 && !(await ctx.db.$count(stockItems, ofProduct)))
    throw stockItemNotFound({ product_id: productId })
  return {
    product_id: productId,
    total_quantity: sum(locations.map((level) => level.quantity)),
    total_reserved: sum(locations.map((level) => level.reserved_quantity)),
    total_available: sum(locations.map((level) => level.available_quantity)),
    locations,
  }
}
