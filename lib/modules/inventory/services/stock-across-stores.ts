import { and, eq, inArray, type SQL, sql } from 'drizzle-orm'
import { matchesSearch } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { reachOf, selectedPlatformId } from '@/lib/kernel/actors'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { moduleDisabled } from '@/lib/kernel/errors'
import { enterStore } from '@/lib/modules/tenancy'
import { levelNotFound, stockItemNotFound } from '../errors'
import { stockItems, stockLevels } from '../schema'
import type { Scope } from './stock-queries'

const onPlatforms = (ids: number[] | undefined) => ids && inArray(sql`s.platform_id`, ids)

/** A list keeps to the selected platform, but a store that is named may be on any of the admin's. */
function listedStores(ctx: Context, id: number | undefined, also?: SQL): SQL {
  const selected = selectedPlatformId(ctx)
  const keepsStock = sql`not exists (
    select from platform_modules m where m.platform_id = s.platform_id and m.code = 'inventory' and not m.enabled)`
  const platforms = onPlatforms(selected && !id ? [selected] : reachOf(ctx))
  return sql`from stores s where ${and(keepsStock, platforms, id ? sql`s.id = ${id}` : undefined, also)}`
}

/** The stores that an admin's list covers: the one named, or all of theirs. */
export const adminScope = (ctx: Context, storeId: number | undefined): Scope => ({
  db: acrossStores(ctx),
  inStores: (column) =>
    storeId
      ? sql`${column} = (select s.id ${listedStores(ctx, storeId)})`
      : sql`${column} in (select s.id ${listedStores(ctx, undefined)})`,
})

export async function findStores(ctx: Context, { id, search }: { id?: number; search?: string }) {
  const rows = await acrossStores(ctx).execute<{ id: number; name: string; code: string }>(sql`
    select s.id, s.name, s.code ${listedStores(ctx, id, matchesSearch(search, sql`s.name`, sql`s.code`))}
    order by lower(s.name), s.id limit 20`)
  return rows.map(({ id, name, code }) => ({ id: Number(id), name, store_code: code }))
}

export async function enterStockOf(ctx: Context, storeId: number): Promise<StoreContext> {
  const inStore = await enterStore(ctx, storeId)
  if (!ctx.modules.isEnabled('inventory', inStore.platform)) throw moduleDisabled({ module: 'inventory' })
  return inStore
}

async function storeIdOf(ctx: Context, table: typeof stockItems | typeof stockLevels, where: SQL) {
  const reached = sql`${table.storeId} in (select s.id from stores s where ${onPlatforms(reachOf(ctx)) ?? sql`true`})`
  const [row] = await acrossStores(ctx)
    .select({ id: table.storeId })
    .from(table)
    .where(and(where, reached))
    .limit(1)
  return row?.id
}

export async function enterStoreOfLevel(ctx: Context, id: number): Promise<StoreContext> {
  const storeId = await storeIdOf(ctx, stockLevels, eq(stockLevels.id, id))
  if (!storeId) throw levelNotFound({ inventory_id: id })
  return enterStockOf(ctx, storeId)
}

export async function enterStoreOfProduct(ctx: Context, id: number): Promise<StoreContext> {
  const storeId = await storeIdOf(ctx, stockItems, eq(stockItems.productId, id))
  if (!storeId) throw stockItemNotFound({ product_id: id })
  return enterStockOf(ctx, storeId)
}
