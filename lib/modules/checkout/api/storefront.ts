import type { StoreContext } from '@/lib/kernel/context'
import { cartSession, loadCart } from '@/lib/modules/cart'
import { orderShape } from '@/lib/modules/orders'
import { email } from '@/lib/operations/fields'
import { type Browser, operationsOf } from '@/lib/operations/operation'
import { placeOrder } from '../services/place-order'
import { presentQuote, quoteCart } from '../services/quote-cart'
import { type CheckoutInput, checkoutInput, quoteInput, quoteShape } from '../shapes'

const operation = operationsOf('checkout', 'storefront')

const place = (ctx: StoreContext, input: CheckoutInput, browser: Browser) =>
  placeOrder(ctx, { ...input, session_id: cartSession(ctx, browser, input.session_id) })

export const getQuote = operation({
  route: 'POST /checkout/quote',
  summary: 'The totals that an order would have, and the ways to ship and pay',
  permission: 'public',
  input: quoteInput,
  output: quoteShape,
  async handler(ctx, input, browser) {
    const cart = await loadCart(ctx, cartSession(ctx, browser, input.session_id))
    return presentQuote(ctx, await quoteCart(ctx, cart, input))
  },
})

export const checkout = operation({
  route: 'POST /checkout',
  summary: 'Place an order as a guest, or as whoever is signed in',
  permission: 'public',
  actsForCaller: true,
  status: 201,
  input: checkoutInput.extend({ email: email().optional().describe('Required of a guest') }),
  output: orderShape,
  handler: place,
})

export const createOrder = operation({
  route: 'POST /orders',
  summary: 'Place an order as the signed-in customer',
  permission: 'signed-in',
  status: 201,
  input: checkoutInput,
  output: orderShape,
  handler: place,
})
