import { and, eq } from 'drizzle-orm'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { type Cart, emptyOrderedCart, loadCart } from '@/lib/modules/cart'
import type { Address } from '@/lib/modules/contracts'
import { rememberAddress } from '@/lib/modules/customers'
import { createOrder, getOrder, type OrderView, replaceOrder } from '@/lib/modules/orders'
import { chooseGateway } from '@/lib/modules/payments'
import { checkVatNumber } from '@/lib/modules/tax'
import { toMinor } from '@/lib/money/amounts'
import { cartChanged, cartEmpty, priceChanged } from '../errors'
import { checkouts } from '../schema'
import type { CheckoutInput } from '../shapes'
import { presentQuote } from './present-quote'
import { type Quote, quoteCart, vatNumberOf } from './quote-cart'
import { orderToReplace } from './unpaid-orders'

type Input = CheckoutInput & { email?: string }

function buyerOf({ actor }: StoreContext, { email }: Input, { first_name, last_name, company }: Address) {
  if (actor.kind === 'customer') return { customerId: actor.id, email: actor.email, customerName: actor.name }
  if (!email) throw invalidField('email', 'missing')
  return {
    customerId: null,
    email,
    customerName: [first_name, last_name].filter(Boolean).join(' ') || company || email,
  }
}

/** The order that this version of the cart already became. Only the same buyer is shown it. */
async function earlierOrder(ctx: StoreContext, cart: Cart, email: string): Promise<OrderView> {
  const [checkout] = await ctx.db
    .select()
    .from(checkouts)
    .where(and(eq(checkouts.cartId, cart.id), eq(checkouts.cartVersion, cart.version)))
  const order = checkout && (await getOrder(ctx, checkout.orderId))
  if (order?.email !== email || order.status === 'cancelled') throw cartEmpty()
  return order
}

/** Nobody is charged an amount that they did not see: sending the new total is how they confirm it. */
async function requireSeen(
  ctx: StoreContext,
  quote: Quote,
  { cart_version, expected_total }: Input,
): Promise<void> {
  // Other goods can have the same total.
  if ((cart_version ?? quote.cartVersion) !== quote.cartVersion)
    throw cartChanged({ quote: await presentQuote(ctx, quote) })
  const [problem] = quote.problems
  if (problem)
    throw Object.assign(problem, { details: { ...problem.details, quote: await presentQuote(ctx, quote) } })
  const isAsSeen =
    typeof expected_total === 'number'
      ? toMinor(expected_total, ctx.store.currency, 'expected_total') === quote.priced.total
      : !quote.priceChanged
  if (isAsSeen) return
  const view = await presentQuote(ctx, quote)
  throw priceChanged({ total: view.total, quote: view })
}

/** Turns a cart into an order in one transaction. Sent again, it answers the same order. */
export async function placeOrder(ctx: StoreContext, input: Input): Promise<OrderView> {
  const shippingAddress = input.shipping_address ?? input.billing_address
  if (!shippingAddress) throw invalidField('shipping_address', 'missing')
  const billingAddress = input.billing_address ?? shippingAddress
  const buyer = buyerOf(ctx, input, billingAddress)
  // These two may call outside services, and so come before any lock.
  const vatCheck = await checkVatNumber(ctx, vatNumberOf(input))
  const replacedId = await orderToReplace(ctx, input.session_id, buyer.email)

  return transaction(ctx, async (ctx) => {
    const cart = await loadCart(ctx, input.session_id, { lock: true })
    if (!cart) throw cartEmpty()
    if (cart.lines.length === 0) return earlierOrder(ctx, cart, buyer.email)

    if (replacedId)
      await replaceOrder(
        ctx,
        replacedId,
        cart.lines.map((line) => line.variantId),
      )
    const gateway = await chooseGateway(ctx, input.payment_method)
    const quote = await quoteCart(
      ctx,
      replacedId ? await loadCart(ctx, input.session_id) : cart,
      input,
      vatCheck,
    )
    await requireSeen(ctx, quote, input)
    const { priced, terms, shipping } = quote
    const order = await createOrder(ctx, {
      priced,
      terms,
      shipping,
      buyer,
      gateway,
      shippingAddress,
      billingAddress,
      notes: input.notes,
    })
    for (const adjustment of quote.adjustments) await adjustment.commit(ctx, order.id)
    await ctx.db.insert(checkouts).values({
      cartId: cart.id,
      cartVersion: cart.version,
      orderId: order.id,
      payingSession: order.payment.can_pay_online ? input.session_id : null,
    })
    await emptyOrderedCart(ctx, cart)
    if (input.save_address && buyer.customerId) await rememberAddress(ctx, shippingAddress)
    return order
  })
}
