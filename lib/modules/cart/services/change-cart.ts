import { eq, sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { findSellables, productNotFound, type Sellable } from '@/lib/modules/catalog'
import { maxLines } from '../config'
import { cartFull, cartItemNotFound, notEnoughForCart } from '../errors'
import { cartItems, carts } from '../schema'
import { checkQuantity } from './load-cart'

type Item = typeof cartItems.$inferSelect

interface LineKey {
  product_id: number
  variant_id?: number | null
}

/** Runs a change with the cart created if need be, locked, and given a new version. */
export function changeCart<T>(
  ctx: StoreContext,
  sessionId: string,
  change: (ctx: StoreContext, items: Item[], cartId: number) => Promise<T>,
) {
  return transaction(ctx, async (ctx) => {
    const updatedAt = ctx.now()
    const cart = one(
      await ctx.db
        .insert(carts)
        .values({ sessionId, updatedAt })
        .onConflictDoUpdate({
          target: [carts.storeId, carts.sessionId],
          set: { version: sql`${carts.version} + 1`, reduced: [], updatedAt },
        })
        .returning(),
    )
    const items =
      cart.version === 1 ? [] : await ctx.db.select().from(cartItems).where(eq(cartItems.cartId, cart.id))
    return change(ctx, items, cart.id)
  })
}

/** The variant may be left out where only one fits. */
function pick<T extends { productId: number; variantId: number }>(
  candidates: T[],
  key: LineKey,
): T | undefined {
  const fitting = candidates.filter(
    ({ productId, variantId }) =>
      productId === key.product_id && (!key.variant_id || variantId === key.variant_id),
  )
  if (fitting.length > 1) throw invalidField('variant_id', 'missing')
  return fitting[0]
}

async function findOnSale(ctx: StoreContext, key: LineKey): Promise<Sellable> {
  const sellable = pick(await findSellables(ctx, [key.product_id]), key)
  if (!sellable?.isActive) throw productNotFound({ product_id: key.product_id })
  return sellable
}

function findLine(items: Item[], key: LineKey): Item {
  const item = pick(items, key)
  if (!item) throw cartItemNotFound({ product_id: key.product_id })
  return item
}

/** A cart reserves nothing: stock is only looked at here, and taken when the order is placed. */
function checkOrderable(sellable: Sellable, quantity: number): void {
  if (quantity > sellable.available && !sellable.isDigital) {
    throw notEnoughForCart({
      product_id: sellable.productId,
      product_name: sellable.title,
      requested_quantity: quantity,
      available_quantity: sellable.available,
    })
  }
  checkQuantity(sellable, quantity)
}

/** Adds to the line if there is one, which keeps its price, so that checkout notices a change. Answers the line's quantity. */
export async function addToCart(
  ctx: StoreContext,
  sessionId: string,
  line: LineKey & { quantity: number },
): Promise<number> {
  const sellable = await findOnSale(ctx, line)
  const { productId, variantId, title, variantTitle, unitPrice } = sellable
  if (line.quantity < 1) checkQuantity(sellable, line.quantity)

  return changeCart(ctx, sessionId, async (ctx, items, cartId) => {
    const before = items.find((item) => item.variantId === variantId)
    const max_lines = maxLines.on(ctx.platform)
    if (!before && items.length >= max_lines) throw cartFull({ max_lines })
    const quantity = (before?.quantity ?? 0) + line.quantity
    checkOrderable(sellable, quantity)
    await ctx.db
      .insert(cartItems)
      .values({ cartId, productId, variantId, title, variantTitle, quantity, unitPrice })
      .onConflictDoUpdate({
        target: [cartItems.storeId, cartItems.cartId, cartItems.variantId],
        set: { quantity },
      })
    return quantity
  })
}

export function setQuantity(
  ctx: StoreContext,
  sessionId: string,
  line: LineKey & { quantity: number },
): Promise<void> {
  return changeCart(ctx, sessionId, async (ctx, items) => {
    const item = findLine(items, line)
    checkOrderable(await findOnSale(ctx, { ...line, variant_id: item.variantId }), line.quantity)
    await ctx.db.update(cartItems).set({ quantity: line.quantity }).where(eq(cartItems.id, item.id))
  })
}

export function removeFromCart(ctx: StoreContext, sessionId: string, key: LineKey): Promise<void> {
  return changeCart(ctx, sessionId, async (ctx, items) => {
    await ctx.db.delete(cartItems).where(eq(cartItems.id, findLine(items, key).id))
  })
}

/** Answers how many lines there were. */
export function clearCart(ctx: StoreContext, sessionId: string): Promise<number> {
  return changeCart(ctx, sessionId, async (ctx, items, cartId) => {
    await ctx.db.delete(cartItems).where(eq(cartItems.cartId, cartId))
    return items.length
  })
}
