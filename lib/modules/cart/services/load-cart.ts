import { asc, eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { deletedSellable, findSellables, holdProducts, type Sellable } from '@/lib/modules/catalog'
import { sum, toDecimal } from '@/lib/money/amounts'
import { invalidQuantity } from '../errors'
import { cartItems, carts } from '../schema'
import type { CartView } from '../shapes'

const MAX_QUANTITY = 9999

export interface CartLine extends Sellable {
  quantity: number
  /** `unitPrice` is today's; this is the one that the shopper saw when adding. */
  addedPrice: number
}

export interface Cart {
  id: number
  version: number
  lines: CartLine[]
  reduced: string[]
}

/** With `lock`, nothing else changes or orders this cart, or changes its products, until the caller's transaction ends. */
export async function loadCart(
  ctx: StoreContext,
  sessionId: string,
  { lock = false } = {},
): Promise<Cart | undefined> {
  const query = ctx.db.select().from(carts).where(eq(carts.sessionId, sessionId))
  const [cart] = await (lock ? query.for('no key update') : query)
  if (!cart) return undefined
  const items = await ctx.db
    .select()
    .from(cartItems)
    .where(eq(cartItems.cartId, cart.id))
    .orderBy(asc(cartItems.id))
  const productIds = items.map((item) => item.productId)
  if (lock) await holdProducts(ctx, productIds)
  const sellables = items.length > 0 ? await findSellables(ctx, productIds) : []
  const lines = items.map((item) => ({
    ...(sellables.find(({ variantId }) => variantId === item.variantId) ?? deletedSellable(item)),
    quantity: item.quantity,
    addedPrice: item.unitPrice,
  }))
  return { id: cart.id, version: cart.version, lines, reduced: cart.reduced }
}

/** Keeps the version, which is how a repeated checkout is told from a cart that was filled anew. */
export async function emptyOrderedCart(ctx: StoreContext, cart: Cart): Promise<void> {
  await ctx.db.delete(cartItems).where(eq(cartItems.cartId, cart.id))
}

export const mostOrderable = ({ isActive, available, maxQuantity }: Sellable) =>
  isActive ? Math.min(available, maxQuantity ?? MAX_QUANTITY) : 0

export function checkQuantity({ minQuantity, maxQuantity }: Sellable, quantity: number): void {
  const limits = { min_quantity: minQuantity, max_quantity: maxQuantity ?? MAX_QUANTITY }
  if (quantity < limits.min_quantity || quantity > limits.max_quantity)
    throw invalidQuantity({ quantity, ...limits })
}

export async function viewCart(ctx: StoreContext, sessionId: string): Promise<Omit<CartView, 'session_id'>> {
  const { lines = [], reduced = [] } = (await loadCart(ctx, sessionId)) ?? {}
  const { currency } = ctx.store
  const subtotal = toDecimal(sum(lines.map((line) => line.addedPrice * line.quantity)), currency)
  return {
    store_id: ctx.store.id,
    items: lines.map((line) => ({
      product_id: line.productId,
      variant_id: line.variantId,
      product_name: line.title,
      variant_name: line.variantTitle,
      slug: line.isActive ? line.slug : null,
      quantity: line.quantity,
      price: toDecimal(line.addedPrice, currency),
      current_price: toDecimal(line.unitPrice, currency),
      line_total: toDecimal(line.addedPrice * line.quantity, currency),
      image_url: line.imageUrl,
      min_quantity: line.minQuantity,
      available_quantity: mostOrderable(line),
    })),
    currency,
    subtotal,
    total: subtotal,
    item_count: lines.length,
    reduced_items: lines.length > 0 ? reduced : [],
  }
}
