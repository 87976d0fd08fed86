import { and, asc, eq, inArray, type SQL, sql } from 'drizzle-orm'
import type { z } from 'zod'
import { one, ordering } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { sum } from '@/lib/money/amounts'
import { pageOf } from '@/lib/operations/fields'
import { levelNotFound, stockItemNotFound } from '../errors'
import { stockItems, stockLevels, stockSettings } from '../schema'
import { DEFAULT_LOCATION, type LevelView, type levelQuery } from '../shapes'
import { itemTotals } from './low-stock'
import {
  byLabel,
  isTracked,
  itemFields,
  itemsAskedFor,
  ofItem,
  type Scope,
  settingsOfItem,
  threshold,
  thresholdFields,
  totalOf,
  windowCount,
} from './stock-queries'

// A variant without any level is listed too, as empty at the default location: it is what most needs stock.
const location = sql<string>`coalesce(${stockLevels.location}, ${DEFAULT_LOCATION})`
const quantity = sql<number>`coalesce(${stockLevels.quantity}, 0)`
const reserved = sql<number>`coalesce(${stockLevels.reserved}, 0)`
const available = sql<number>`coalesce(${stockLevels.quantity} - ${stockLevels.reserved}, 0)`
const availableAnywhere = sql`(select coalesce(sum(l.quantity - l.reserved), 0) from stock_levels l
  where l.store_id = stock_items.store_id and l.item_id = stock_items.id)`

const levelsWhere = ({ db }: Scope, where: SQL | undefined): Promise<LevelView[]> =>
  db
    .select({
      id: stockLevels.id,
      ...itemFields,
      location,
      quantity,
      reserved_quantity: reserved,
      available_quantity: available,
      ...thresholdFields,
      is_low: sql<boolean>`${availableAnywhere} <= ${threshold}`,
    })
    .from(stockItems)
    .leftJoin(stockLevels, ofItem(stockLevels))
    .leftJoin(stockSettings, settingsOfItem)
    .where(where)
    .orderBy(asc(stockItems.id), asc(stockLevels.id))

const isAt = (name: string) =>
  name === DEFAULT_LOCATION ? eq(location, name) : eq(stockLevels.location, name)

type Query = z.output<typeof levelQuery>

/** Only the keys, so that the rows before a page cost little. */
async function findPage({ db, inStores }: Scope, query: Query) {
  const { totals, isLow } = itemTotals({ db, inStores })
  const filter = and(
    itemsAskedFor(query),
    query.location ? isAt(query.location) : undefined,
    query.low_stock ? isLow : undefined,
  )
  function matching(total: SQL<number>) {
    const rows = db
      .select({
        storeId: stockItems.storeId,
        variantId: stockItems.variantId,
        levelId: stockLevels.id,
        total,
      })
      .from(stockItems)
      .leftJoin(stockLevels, ofItem(stockLevels))
      .$dynamic()
    if (query.low_stock) rows.leftJoin(totals, ofItem(totals)).leftJoin(stockSettings, settingsOfItem)
    return rows.where(and(inStores?.(stockItems.storeId), isTracked, filter))
  }
  const sortable = { label: byLabel, quantity, available_quantity: available }
  const order = [...ordering(query.sort, sortable, stockItems.id), asc(stockLevels.id)]

  // A filter has to read every row, and counts them on the way. Without one, a page comes straight from an index.
  const keys = await matching(filter ? windowCount : sql`0`)
    .orderBy(...order)
    .offset(query.skip)
    .limit(query.limit)
  const total = filter
    ? await totalOf(keys, query, () => matching(windowCount).limit(1))
    : await countAll({ db, inStores })
  return { keys, total }
}

/** One row for each item, and one more for each further level: two passes over indexes, and no join of the two. */
async function countAll({ db, inStores }: Scope): Promise<number> {
  const levels = inStores?.(stockLevels.storeId) ?? sql`true`
  const items = and(inStores?.(stockItems.storeId), isTracked)
  const rows = await db.execute<{ total: number }>(sql`
    select (select count(*) from ${stockItems} where ${items}) + coalesce(sum(further), 0)::bigint as total
    from (select store_id, item_id, count(*) - 1 as further from ${stockLevels} where ${levels}
      group by store_id, item_id having count(*) > 1) l
    where (select is_tracked from ${stockItems} i where i.store_id = l.store_id and i.id = l.item_id)`)
  return one(rows).total
}

export async function listStock(scope: Scope, query: Query) {
  const { keys, total } = await findPage(scope, query)
  const levels = await levelsWhere(
    scope,
    and(
      inArray(stockItems.storeId, [...new Set(keys.map((key) => key.storeId))]),
      inArray(
        stockItems.variantId,
        keys.map((key) => key.variantId),
      ),
    ),
  )
  const inventory = keys.flatMap(
    ({ variantId, levelId }) =>
      levels.find((level) => level.variant_id === variantId && level.id === levelId) ?? [],
  )
  return { inventory, ...pageOf(query, total) }
}

export const getLevels = (ctx: StoreContext, ids: number[]) => levelsWhere(ctx, inArray(stockLevels.id, ids))

export async function getLevel(ctx: StoreContext, id: number): Promise<LevelView> {
  const [level] = await getLevels(ctx, [id])
  if (!level) throw levelNotFound({ inventory_id: id })
  return level
}

export const levelsOfProducts = (ctx: StoreContext, productIds: number[]) =>
  levelsWhere(ctx, and(inArray(stockItems.productId, productIds), isTracked))

export async function stockOfProduct(ctx: StoreContext, productId: number) {
  const locations = await levelsOfProducts(ctx, [productId])
  if (locations.length === 0 && !(await ctx.db.$count(stockItems, eq(stockItems.productId, productId))))
    throw stockItemNotFound({ product_id: productId })
  return {
    product_id: productId,
    total_quantity: sum(locations.map((level) => level.quantity)),
    total_reserved: sum(locations.map((level) => level.reserved_quantity)),
    total_available: sum(locations.map((level) => level.available_quantity)),
    locations,
  }
}

/** Steps through the index from one name to the next, where `distinct` would read every level. */
export async function listLocations(ctx: StoreContext): Promise<string[]> {
  const rows = await ctx.db.execute<{ name: string }>(sql`
    with recursive names(name) as (
      select min(location) from ${stockLevels}
      union all
      select (select min(location) from ${stockLevels} where location > name) from names where name is not null)
    select name from names where name is not null limit 1000`)
  return rows.map(({ name }) => name)
}
