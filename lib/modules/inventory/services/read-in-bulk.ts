import { sql } from 'drizzle-orm'
import { lookUp } from '@/db/bulk'
import { withFreshPlans } from '@/db/plans'
import type { StoreContext } from '@/lib/kernel/context'
import { sum } from '@/lib/money/amounts'
import { stockItems, stockLevels, stockSettings } from '../schema'
import { settingsOfItem, threshold } from './stock-queries'

export type Holding = {
  itemId: number
  variantId: number
  isTracked: boolean
  threshold: number
  levels: { location: string; quantity: number; reserved: number }[]
}

export const availableIn = (levels: Holding['levels']) =>
  sum(levels.map((level) => level.quantity - level.reserved))

/** By variant. */
export async function holdingsOf(ctx: StoreContext, variantIds: number[]): Promise<Map<number, Holding>> {
  const rows = await ctx.db.execute<Holding>(sql`
    select stock_items.id as "itemId", variant_id as "variantId", is_tracked as "isTracked", ${threshold} as threshold,
      (select coalesce(json_agg(json_build_object('location', location, 'quantity', quantity, 'reserved', reserved)
        order by l.id), '[]')
        from ${stockLevels} l where l.item_id = stock_items.id) as levels
    from ${lookUp(stockItems.variantId, variantIds)}
    left join ${stockSettings} on ${settingsOfItem}`)
  return new Map(rows.map((row) => [row.variantId, row]))
}

/** Each tracked variant's quantity by location. */
export async function stockLevelsOf(
  ctx: StoreContext,
  variantIds: number[],
): Promise<Map<number, Record<string, number>>> {
  const holdings = await withFreshPlans(ctx, (ctx) => holdingsOf(ctx, variantIds))
  return new Map(
    [...holdings.values()]
      .filter(({ isTracked }) => isTracked)
      .map(({ variantId, levels }) => [
        variantId,
        Object.fromEntries(levels.map(({ location, quantity }) => [location, quantity])),
      ]),
  )
}

export async function variantsBySku(
  ctx: StoreContext,
  skus: string[],
): Promise<Map<string, { variantId: number; label: string }>> {
  const rows = await withFreshPlans(ctx, ({ db }) =>
    db.execute<{ sku: string; variantId: number; label: string }>(sql`
      select sku, variant_id as "variantId", label from ${lookUp(stockItems.sku, skus)}`),
  )
  return new Map(rows.map(({ sku, ...variant }) => [sku, variant]))
}
