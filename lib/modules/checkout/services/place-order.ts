import { and, eq } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { type Cart, emptyOrderedCart, loadCart } from '@/lib/modules/cart'
import { createOrder, getOrder, type OrderView } from '@/lib/modules/orders'
import { chooseGateway } from '@/lib/modules/payments'
import { toMinor } from '@/lib/money/amounts'
import { cartChanged, cartEmpty, priceChanged } from '../errors'
import { checkouts } from '../schema'
import type { CheckoutInput } from '../shapes'
import { presentQuote, quoteCart } from './quote-cart'

type Input = CheckoutInput & { email?: string }

function buyerOf({ actor }: StoreContext, input: Input) {
  if (actor.kind === 'customer') return { customerId: actor.id, email: actor.email, customerName: actor.name }
  if (!input.email) throw invalidField('email', 'missing')
  const { first_name, last_name } = input.billing_address ?? input.shipping_address
  return {
    customerId: null,
    email: input.email,
    customerName: [first_name, last_name].filter(Boolean).join(' ') || input.email,
  }
}

/** The order that this version of the cart already became. Only the same buyer is shown it. */
async function earlierOrder(ctx: StoreContext, cart: Cart, email: string): Promise<OrderView> {
  const [checkout] = await ctx.db
    .select()
    .from(checkouts)
    .where(and(eq(checkouts.cartId, cart.id), eq(checkouts.cartVersion, cart.version)))
  const order = checkout && (await getOrder(ctx, checkout.orderId))
  if (order?.email !== email) throw cartEmpty()
  return order
}

/** Turns a cart into an order in one transaction. Sent again, it answers the same order. */
export async function placeOrder(ctx: StoreContext, input: Input): Promise<OrderView> {
  const buyer = buyerOf(ctx, input)
  const seen = input.expected_total ?? undefined
  const expected = seen === undefined ? undefined : toMinor(seen, ctx.store.currency, 'expected_total')

  return transaction(ctx, async (ctx) => {
    const cart = await loadCart(ctx, input.session_id, { lock: true })
    if (!cart) throw cartEmpty()
    if (cart.lines.length === 0) return earlierOrder(ctx, cart, buyer.email)

    const gateway = await chooseGateway(ctx, input.payment_method)
    const quote = await quoteCart(ctx, cart, input)
    // Other goods can have the same total.
    if ((input.cart_version ?? cart.version) !== cart.version)
      throw cartChanged({ quote: await presentQuote(ctx, quote) })
    // Nobody is charged an amount that they did not see: sending the new total is how they confirm it.
    if (expected === undefined ? quote.priceChanged : expected !== quote.priced.total) {
      const view = await presentQuote(ctx, quote)
      throw priceChanged({ total: view.total, quote: view })
    }

    const order = await createOrder(ctx, {
      priced: quote.priced,
      shipping: quote.shipping,
      buyer,
      gateway,
      shippingAddress: input.shipping_address,
      billingAddress: input.billing_address ?? input.shipping_address,
      notes: input.notes,
    })
    await ctx.db.insert(checkouts).values({ cartId: cart.id, cartVersion: cart.version, orderId: order.id })
    await emptyOrderedCart(ctx, cart)
    return order
  })
}
