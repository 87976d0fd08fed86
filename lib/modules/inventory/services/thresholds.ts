import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { stockItems, stockSettings } from '../schema'
import type { settingsShape, thresholdInput } from '../shapes'
import { DEFAULT_THRESHOLD } from '../shapes'
import { pickItem } from './stock-items'

type Settings = z.output<typeof settingsShape>

export async function getStockSettings(ctx: StoreContext): Promise<Settings> {
  const [stored] = await ctx.db.select().from(stockSettings)
  return { low_stock_threshold: stored?.lowStockThreshold ?? DEFAULT_THRESHOLD }
}

export async function saveStockSettings(ctx: StoreContext, settings: Settings): Promise<Settings> {
  const values = { lowStockThreshold: settings.low_stock_threshold }
  await ctx.db
    .insert(stockSettings)
    .values(values)
    .onConflictDoUpdate({ target: stockSettings.storeId, set: values })
  return settings
}

/** Takes no turn behind changes of stock: they read whichever threshold is stored at that moment. */
export async function setThreshold(ctx: StoreContext, input: z.output<typeof thresholdInput>) {
  const { product_id, low_stock_threshold } = input
  const item = pickItem(
    await ctx.db.select().from(stockItems).where(eq(stockItems.productId, product_id)),
    input,
  )
  await ctx.db
    .update(stockItems)
    .set({ lowStockThreshold: low_stock_threshold })
    .where(eq(stockItems.id, item.id))
  return { product_id, variant_id: item.variantId, low_stock_threshold }
}
