import { sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { stockItems } from '../schema'
import type { StockItem } from './item-locks'

type Given = Pick<StockItem, 'productId' | 'variantId' | 'sku' | 'label' | 'isTracked'>

/** Adds or updates the items of many products' variants, and removes none. Of a variant given twice, the last counts. */
export async function addStockItems(ctx: StoreContext, items: Given[]): Promise<void> {
  if (items.length === 0) return
  const rows = [...new Map(items.map((item) => [item.variantId, item])).values()]
  await ctx.db.execute(sql`
    insert into ${stockItems} as i (product_id, variant_id, sku, label, is_tracked)
    select * from json_to_recordset(${JSON.stringify(rows)}::json)
      as given("productId" bigint, "variantId" bigint, sku text, label text, "isTracked" boolean)
    order by "variantId"
    on conflict (store_id, variant_id) do update
    set product_id = excluded.product_id, sku = excluded.sku, label = excluded.label, is_tracked = excluded.is_tracked
    where (i.product_id, i.sku, i.label, i.is_tracked)
      <> (excluded.product_id, excluded.sku, excluded.label, excluded.is_tracked)`)
}
