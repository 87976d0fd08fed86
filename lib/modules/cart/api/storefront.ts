import { z } from 'zod'
import { signedInCustomer } from '@/lib/kernel/actors'
import { confirmation, id } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { accountSession, cartSession, sessionId } from '../cart-session'
import * as changing from '../services/change-cart'
import { viewCart } from '../services/load-cart'
import { mergeCarts } from '../services/merge-carts'
import { cartShape } from '../shapes'

const operation = operationsOf('cart', 'storefront')
const ofCart = z.object({ session_id: sessionId() })
const ofLine = ofCart.extend({ product_id: id(), variant_id: id().nullish() })
const lineChanged = confirmation().extend({ product_id: id(), quantity: z.int() })

export const getCart = operation({
  route: 'GET /cart/{session_id}',
  summary: 'Get a cart; one that does not exist is empty',
  permission: 'public',
  input: ofCart,
  output: cartShape,
  handler: async (ctx, { session_id }, browser) => ({
    ...(await viewCart(ctx, cartSession(ctx, browser, session_id))),
    session_id,
  }),
})

export const addToCart = operation({
  route: 'POST /cart/{session_id}/items',
  summary: 'Add a product, or add to its line',
  permission: 'public',
  input: ofLine.extend({ quantity: z.int().default(1) }),
  output: lineChanged,
  async handler(ctx, line, browser) {
    const quantity = await changing.addToCart(
      ctx,
      cartSession(ctx, browser, line.session_id, { start: true }),
      line,
    )
    return { message: 'Added to the cart', product_id: line.product_id, quantity }
  },
})

export const updateCartItem = operation({
  route: 'PUT /cart/{session_id}/items/{product_id}',
  summary: 'Set a line’s quantity',
  permission: 'public',
  input: ofLine.extend({ quantity: z.int() }),
  output: lineChanged,
  async handler(ctx, line, browser) {
    await changing.setQuantity(ctx, cartSession(ctx, browser, line.session_id), line)
    return { message: 'Cart updated', product_id: line.product_id, quantity: line.quantity }
  },
})

export const removeCartItem = operation({
  route: 'DELETE /cart/{session_id}/items/{product_id}',
  summary: 'Remove a line',
  permission: 'public',
  input: ofLine,
  output: lineChanged.omit({ quantity: true }),
  async handler(ctx, line, browser) {
    await changing.removeFromCart(ctx, cartSession(ctx, browser, line.session_id), line)
    return { message: 'Removed from the cart', product_id: line.product_id }
  },
})

export const clearCart = operation({
  route: 'DELETE /cart/{session_id}',
  summary: 'Empty a cart',
  permission: 'public',
  input: ofCart,
  output: confirmation().extend({ items_removed: z.int() }),
  handler: async (ctx, { session_id }, browser) => ({
    message: 'Cart emptied',
    items_removed: await changing.clearCart(ctx, cartSession(ctx, browser, session_id)),
  }),
})

export const mergeCart = operation({
  route: 'POST /cart/current/merge',
  summary: 'Move a cart into the customer’s own. A browser’s is moved at sign-in',
  permission: 'signed-in',
  input: ofCart,
  output: cartShape,
  async handler(ctx, { session_id }, browser) {
    const own = accountSession(signedInCustomer(ctx).id)
    await mergeCarts(ctx, cartSession(ctx, browser, session_id), own)
    return { ...(await viewCart(ctx, own)), session_id: 'current' }
  },
})
