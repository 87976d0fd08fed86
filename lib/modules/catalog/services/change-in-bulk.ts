import { asc, inArray } from 'drizzle-orm'
import type { z } from 'zod'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField, isAppError } from '@/lib/kernel/errors'
import { scale, toDecimal, toMinor } from '@/lib/money/amounts'
import { products } from '../schema'
import type { bulkChange, ManagedProductView, ProductChanges } from '../shapes'
import { deleteProduct } from './delete-product'
import { asStored, updateProduct } from './save-product'

type Bulk = z.output<typeof bulkChange>

const MAX_PRICE = 99_999_999

function needed<T>(value: T | null | undefined, field: string): T {
  if (value === null || value === undefined) throw invalidField(field, 'missing')
  return value
}

function changesFor(
  product: ManagedProductView,
  { action, category_id, price, percent }: Bulk,
): ProductChanges {
  const { currency, category_ids } = product
  const by = (amount: number, change: number) => {
    const result = toDecimal(
      scale(toMinor(amount, currency, 'price'), Math.round((100 + change) * 100), 10_000),
      currency,
    )
    if (result > MAX_PRICE) throw invalidField('percent', 'too_big', { maximum: MAX_PRICE })
    return result
  }
  const eachVariant = (change: (variant: ManagedProductView['variants'][number]) => object) => ({
    variants: product.variants.map((variant) => ({ id: variant.id, ...change(variant) })),
  })
  switch (action) {
    case 'add_category':
      return { category_ids: [...category_ids, needed(category_id, 'category_id')] }
    case 'remove_category':
      return { category_ids: category_ids.filter((id) => id !== needed(category_id, 'category_id')) }
    case 'set_price':
      return { price: needed(price, 'price') }
    case 'change_price':
      return eachVariant((variant) => ({ price: by(variant.price, needed(percent, 'percent')) }))
    case 'start_sale': {
      const off = needed(percent, 'percent')
      if (off <= 0 || off >= 100) throw invalidField('percent', 'sale_percent')
      return eachVariant((variant) => ({
        sale_price: by(variant.price, -off),
        sale_starts_at: null,
        sale_ends_at: null,
      }))
    }
    case 'end_sale':
      return { sale_price: null }
    default:
      return { is_active: action === 'publish' }
  }
}

/** All of the products or, if one is refused, none. */
export function changeInBulk(ctx: StoreContext, bulk: Bulk) {
  const ids = [...new Set(bulk.ids)]
  return transaction(ctx, async (ctx) => {
    // In the order in which a checkout locks them.
    await ctx.db
      .select({ id: products.id })
      .from(products)
      .where(inArray(products.id, ids))
      .orderBy(asc(products.id))
      .for('no key update')
    for (const id of ids) {
      if (bulk.action === 'delete') {
        await deleteProduct(ctx, id)
        continue
      }
      const product = await asStored(ctx, id)
      await updateProduct(ctx, id, changesFor(product, bulk)).catch((error: unknown) => {
        const clashes = isAppError(error) && JSON.stringify(error.details).includes('sale_not_lower')
        throw clashes
          ? invalidField(bulk.action === 'set_price' ? 'price' : 'percent', 'sale_in_the_way', {
              title: product.title,
            })
          : error
      })
    }
    return { changed: ids.length }
  })
}
