import type { StoreContext } from '@/lib/kernel/context'
import { type Cart, type CartLine, checkQuantity } from '@/lib/modules/cart'
import { insufficientStock } from '@/lib/modules/inventory'
import { presentTotals } from '@/lib/modules/orders'
import { offeredMethods } from '@/lib/modules/payments'
import { shippingOptions } from '@/lib/modules/shipping'
import { currentTaxRates } from '@/lib/modules/tax'
import { sum, toDecimal } from '@/lib/money/amounts'
import { priceOrder } from '@/lib/money/price-order'
import { cartEmpty, notOnSale, orderTooLarge, shippingNotAvailable, voucherNotValid } from '../errors'
import type { QuoteInput, QuoteView } from '../shapes'

/** In minor units. Far below 2^53, so that sums of amounts stay exact. */
const MAX_SUBTOTAL = 1e13

function checkLine(line: CartLine): void {
  const product = { product_id: line.productId, product_name: line.title }
  if (!line.isActive) throw notOnSale(product)
  checkQuantity(line, line.quantity)
  // An early, friendly answer. The check that counts is the reservation's, under a lock.
  if (line.quantity > line.available) {
    throw insufficientStock({
      ...product,
      requested_quantity: line.quantity,
      available_quantity: line.available,
    })
  }
}

/** Prices a cart at today's prices and rates, read fresh. It writes nothing. */
export async function quoteCart(ctx: StoreContext, cart: Cart | undefined, input: QuoteInput) {
  if (!cart?.lines.length) throw cartEmpty()
  cart.lines.forEach(checkLine)
  if (input.voucher_code) throw voucherNotValid({ voucher_code: input.voucher_code })
  const subtotal = sum(cart.lines.map((line) => line.unitPrice * line.quantity))
  if (subtotal > MAX_SUBTOTAL) throw orderTooLarge()

  const needsShipping = cart.lines.some((line) => !line.isDigital)
  const [rateOf, methods] = await Promise.all([
    currentTaxRates(ctx),
    needsShipping ? shippingOptions(ctx, input.shipping_address?.country ?? ctx.store.country, subtotal) : [],
  ])
  const method = input.shipping_method_id
    ? methods.find(({ id }) => id === input.shipping_method_id)
    : methods[0]
  if (needsShipping && !method) throw shippingNotAvailable()

  const shipping = method && { ...method, isPickup: method.kind === 'pickup', taxRate: rateOf('standard') }
  const lines = cart.lines.map((line) => ({ ...line, taxRate: rateOf(line.taxClass) }))
  return {
    priced: priceOrder({ lines, shipping, pricesIncludeTax: ctx.store.pricesIncludeTax }),
    shipping,
    methods,
    cartVersion: cart.version,
    priceChanged: lines.some((line) => line.unitPrice !== line.addedPrice),
  }
}

export async function presentQuote(
  ctx: StoreContext,
  quote: Awaited<ReturnType<typeof quoteCart>>,
): Promise<QuoteView> {
  const { currency, pricesIncludeTax } = ctx.store
  return {
    ...presentTotals({ ...quote.priced, currency, pricesIncludeTax }),
    items: quote.priced.lines.map((line) => ({
      product_id: line.productId,
      variant_id: line.variantId,
      product_name: line.title,
      variant_name: line.variantTitle,
      image_url: line.imageUrl,
      quantity: line.quantity,
      unit_price: toDecimal(line.unitPrice, currency),
      line_total: toDecimal(line.amount, currency),
    })),
    cart_version: quote.cartVersion,
    price_changed: quote.priceChanged,
    shipping_method_id: quote.shipping?.id ?? null,
    shipping_methods: quote.methods.map((method) => ({
      ...method,
      price: toDecimal(method.price, currency),
    })),
    payment_methods: await offeredMethods(ctx),
  }
}
