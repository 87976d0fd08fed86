import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { cartSession, loadCart, sessionId } from '@/lib/modules/cart'
import { orderShape, startPayment } from '@/lib/modules/orders'
import { checkVatNumber } from '@/lib/modules/tax'
import { confirmation, email, nothing, text } from '@/lib/operations/fields'
import { type Browser, operationsOf } from '@/lib/operations/operation'
import { placeOrder } from '../services/place-order'
import { presentQuote } from '../services/present-quote'
import { quoteCart, vatNumberOf } from '../services/quote-cart'
import * as unpaid from '../services/unpaid-orders'
import { type CheckoutInput, checkoutInput, quoteInput, quoteShape } from '../shapes'

const operation = operationsOf('checkout', 'storefront')

const placedShape = orderShape.extend({
  payment_url: z
    .string()
    .nullable()
    .describe('Where to pay online. If the provider was away, ask again at the order’s /pay'),
})

async function place(ctx: StoreContext, input: CheckoutInput, browser: Browser) {
  const order = await placeOrder(ctx, { ...input, session_id: cartSession(ctx, browser, input.session_id) })
  if (!order.payment.can_pay_online) return { ...order, payment_url: null }
  const payment_url = await startPayment(ctx, order.id, browser).catch((error: unknown) => {
    if (!isAppError(error)) throw error
    return null
  })
  return { ...order, payment_url }
}

export const getQuote = operation({
  route: 'POST /checkout/quote',
  summary: 'The totals that an order would have, and the ways to ship and pay',
  permission: 'public',
  input: quoteInput,
  output: quoteShape,
  async handler(ctx, input, browser) {
    const cart = await loadCart(ctx, cartSession(ctx, browser, input.session_id))
    const quote = await quoteCart(ctx, cart, input, cart && (await checkVatNumber(ctx, vatNumberOf(input))))
    if (quote.problems[0] && !input.lenient) throw quote.problems[0]
    return presentQuote(ctx, quote)
  },
})

export const checkout = operation({
  route: 'POST /checkout',
  summary: 'Place an order as a guest, or as whoever is signed in',
  permission: 'public',
  actsForCaller: true,
  status: 201,
  input: checkoutInput.extend({ email: email().optional().describe('Required of a guest') }),
  output: placedShape,
  handler: place,
})

export const createOrder = operation({
  route: 'POST /orders',
  summary: 'Place an order as the signed-in customer',
  permission: 'signed-in',
  status: 201,
  input: checkoutInput,
  output: placedShape,
  handler: place,
})

export const getUnpaidOrder = operation({
  route: 'GET /checkout/unpaid',
  summary: 'The key of the order that the current cart became, while that is still to be paid online',
  permission: 'public',
  input: nothing(),
  output: z.object({ access_key: z.string().nullable() }),
  handler: async (ctx, _, browser) => ({
    access_key:
      (await unpaid.unpaidOrderOf(ctx, cartSession(ctx, browser, 'current')))?.order.access_key ?? null,
  }),
})

export const reopenOrder = operation({
  route: 'POST /checkout/reopen',
  summary: 'Cancel an order that is still to be paid online, and put its goods back in a cart',
  permission: 'public',
  input: z.object({ access_key: text(100), session_id: sessionId() }),
  output: confirmation(),
  async handler(ctx, { access_key, session_id }, browser) {
    await unpaid.reopenOrder(ctx, access_key, cartSession(ctx, browser, session_id, { start: true }))
    return { message: 'The goods are back in the cart' }
  },
})
