import { and, eq, inArray, notInArray, or } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { insufficientStock, stockIsReserved, stockItemNotFound, stockNotTracked } from '../errors'
import { stockItems, stockLevels } from '../schema'
import type { ItemTarget } from '../shapes'
import { addStockItems } from './add-stock-items'
import { lockItems, type StockItem } from './item-locks'
import { lockLevels } from './levels'

export const shortage = (item: StockItem, requested: number, available: number) =>
  insufficientStock({
    product_id: item.productId,
    product_name: item.label,
    requested_quantity: requested,
    available_quantity: available,
  })

const isNamedBy = ({ product_id, variant_id }: ItemTarget) =>
  and(eq(stockItems.productId, product_id), variant_id ? eq(stockItems.variantId, variant_id) : undefined)

export const lockNamedItems = (ctx: StoreContext, targets: ItemTarget[]) =>
  lockItems(ctx, or(...targets.map(isNamedBy)))

export const lockNamedItem = async (ctx: StoreContext, target: ItemTarget) =>
  pickItem(await lockNamedItems(ctx, [target]), target)

/** The variant may be left out where the product has only one. `path` leads to the target in the input. */
export function pickItem(items: StockItem[], { product_id, variant_id }: ItemTarget, path = ''): StockItem {
  const [item, another] = items.filter(
    (item) => item.productId === product_id && (!variant_id || item.variantId === variant_id),
  )
  if (!item) throw stockItemNotFound({ product_id })
  if (another) throw invalidField(`${path}variant_id`, 'missing')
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
  const gone = await lockItems(
    ctx,
    and(eq(stockItems.productId, productId), notInArray(stockItems.variantId, kept)),
  )
  if (gone.length > 0) await removeItems(ctx, gone)
  await addStockItems(
    ctx,
    variants.map((variant) => ({ ...variant, productId })),
  )
}
