import { eq } from 'drizzle-orm'
import type { PersonalData } from '@/lib/modules/contracts'
import { accountSession } from '../cart-session'
import { carts } from '../schema'
import { viewCart } from './load-cart'

/** Only an account's cart is anybody's: a guest's has nothing but a random id. */
export const cartData: PersonalData = {
  async export(ctx, { customerId }) {
    if (!customerId) return {}
    const { items, currency } = await viewCart(ctx, accountSession(customerId))
    return {
      cart: items.map(({ product_id, product_name, variant_name, quantity, price }) => ({
        product_id,
        product_name,
        variant_name,
        quantity,
        price,
        currency,
      })),
    }
  },
  async erase(ctx, { customerId }) {
    if (customerId) await ctx.db.delete(carts).where(eq(carts.sessionId, accountSession(customerId)))
  },
}
