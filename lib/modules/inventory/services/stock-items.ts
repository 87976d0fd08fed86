import { and, eq, inArray, notInArray, sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { insufficientStock, stockIsReserved, stockItemNotFound, stockNotTracked } from '../errors'
import { stockItems, stockLevels } from '../schema'
import type { StockChange } from '../shapes'
import { lockLevels } from './levels'

export type StockItem = typeof stockItems.$inferSelect

export const shortage = (item: StockItem, requested: number, available: number) =>
  insufficientStock({
    product_id: item.productId,
    product_name: item.label,
    requested_quantity: requested,
    available_quantity: available,
  })

/** The variant may be left out where the product has only one. */
export async function findStockItem(
  ctx: StoreContext,
  { product_id, variant_id }: StockChange,
): Promise<StockItem> {
  const [item, another] = await ctx.db
    .select()
    .from(stockItems)
    .where(
      and(
        eq(stockItems.productId, product_id),
        variant_id ? eq(stockItems.variantId, variant_id) : undefined,
      ),
    )
    .limit(2)
  if (!item) throw stockItemNotFound({ product_id })
  if (another) throw invalidField('variant_id', 'missing')
  if (!item.isTracked) throw stockNotTracked({ product_name: item.label })
  return item
}

async function removeItems(ctx: StoreContext, items: StockItem[]): Promise<void> {
  const ids = items.map((item) => item.id)
  const held = (await lockLevels(ctx, inArray(stockLevels.itemId, ids))).find((level) => level.reserved > 0)
  if (held) {
    const product_name = items.find((item) => item.id === held.itemId)?.label ?? ''
    throw stockIsReserved({ product_name, reserved_quantity: held.reserved })
  }
  await ctx.db.delete(stockItems).where(inArray(stockItems.id, ids))
}

/** Makes a product's stock items match its variants. One that open orders have reserved cannot go. Needs a transaction. */
export async function syncStockItems(
  ctx: StoreContext,
  productId: number,
  variants: Pick<StockItem, 'variantId' | 'sku' | 'label' | 'isTracked'>[],
): Promise<void> {
  const kept = variants.map((variant) => variant.variantId)
  const gone = await ctx.db
    .select()
    .from(stockItems)
    .where(and(eq(stockItems.productId, productId), notInArray(stockItems.variantId, kept)))
  if (gone.length > 0) await removeItems(ctx, gone)
  if (variants.length === 0) return
  await ctx.db
    .insert(stockItems)
    .values(variants.map((variant) => ({ ...variant, productId })))
    .onConflictDoUpdate({
      target: [stockItems.storeId, stockItems.variantId],
      set: { sku: sql`excluded.sku`, label: sql`excluded.label`, isTracked: sql`excluded.is_tracked` },
    })
}
