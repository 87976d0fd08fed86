import { and, eq } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { maxLines } from '../config'
import { cartItems, carts } from '../schema'
import { changeCart, clearCart } from './change-cart'
import { type CartLine, loadCart, mostOrderable } from './load-cart'

type Line = Pick<CartLine, 'productId' | 'variantId' | 'title' | 'variantTitle' | 'quantity' | 'addedPrice'>

/** Adds lines without ever refusing: what cannot be had is cut down, and the cart says so until its next change. */
export function addLines(ctx: StoreContext, sessionId: string, lines: Line[]): Promise<void> {
  return changeCart(ctx, sessionId, async (ctx, items, cartId) => {
    const isNew = (line: Line) => !items.some((item) => item.variantId === line.variantId)
    const left = lines.filter(isNew).slice(Math.max(maxLines.on(ctx.platform) - items.length, 0))
    const added = lines.filter((line) => !left.includes(line))
    for (const { productId, variantId, title, variantTitle, addedPrice, ...line } of added) {
      const quantity = line.quantity + (items.find((item) => item.variantId === variantId)?.quantity ?? 0)
      await ctx.db
        .insert(cartItems)
        .values({ cartId, productId, variantId, title, variantTitle, quantity, unitPrice: addedPrice })
        .onConflictDoUpdate({
          target: [cartItems.storeId, cartItems.cartId, cartItems.variantId],
          set: { quantity, unitPrice: addedPrice },
        })
    }
    // A line that is sold out stays, and is marked as such.
    const tooMany = ((await loadCart(ctx, sessionId))?.lines ?? []).filter(
      (line) => line.quantity > Math.max(mostOrderable(line), 1),
    )
    for (const line of tooMany) {
      const quantity = Math.max(mostOrderable(line), 1)
      await ctx.db
        .update(cartItems)
        .set({ quantity })
        .where(and(eq(cartItems.cartId, cartId), eq(cartItems.variantId, line.variantId)))
    }
    const reduced = [...tooMany, ...left].map((line) => line.title)
    await ctx.db.update(carts).set({ reduced }).where(eq(carts.id, cartId))
  })
}

/** Moves a guest's cart into an account's. */
export function mergeCarts(ctx: StoreContext, from: string, into: string): Promise<void> {
  return transaction(ctx, async (ctx) => {
    const guest = await loadCart(ctx, from, { lock: true })
    if (!guest?.lines.length || from === into) return
    await addLines(ctx, into, guest.lines)
    await clearCart(ctx, from)
  })
}
