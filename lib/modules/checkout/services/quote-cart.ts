import type { StoreContext } from '@/lib/kernel/context'
import { type AppError, isAppError } from '@/lib/kernel/errors'
import { providersOf } from '@/lib/kernel/providers'
import { type Cart, type CartLine, checkQuantity } from '@/lib/modules/cart'
import { type Adjustment, type Basket, checkoutAdjustments } from '@/lib/modules/contracts'
import { insufficientStock } from '@/lib/modules/inventory'
import { shippingOptions } from '@/lib/modules/shipping'
import { decideTax, type TaxDecision, type VatCheck } from '@/lib/modules/tax'
import { sum } from '@/lib/money/amounts'
import { priceOrder, withoutTax } from '@/lib/money/price-order'
import { cartEmpty, notOnSale, orderTooLarge, shippingNotAvailable } from '../errors'
import type { QuoteInput } from '../shapes'

/** In minor units. Far below 2^53, so that sums of amounts stay exact. */
const MAX_SUBTOTAL = 1e13

function checkLine(line: CartLine): void {
  const product = { product_id: line.productId, product_name: line.title }
  if (!line.isActive) throw notOnSale(product)
  checkQuantity(line, line.quantity)
  // An early, friendly answer. The check that counts is the reservation's, under a lock.
  if (line.quantity > line.available)
    throw insufficientStock({
      ...product,
      requested_quantity: line.quantity,
      available_quantity: line.available,
    })
}

/** Shipping follows the goods, and takes the highest of their rates. A buyer who owes no VAT pays prices without it. */
function priceAt(
  { store }: StoreContext,
  lines: CartLine[],
  adjustments: Adjustment[],
  shippingPrice: number,
  { rateOf, liftedRateOf }: Pick<TaxDecision, 'rateOf' | 'liftedRateOf'>,
) {
  const lifted = store.pricesIncludeTax ? liftedRateOf : undefined
  const highest = (of = rateOf) =>
    Math.max(0, ...lines.filter((line) => !line.isDigital).map((line) => of(line.taxClass)))
  const due = (price: number, line: CartLine) => withoutTax(price, lifted?.(line.taxClass) ?? 0)
  const shippingDue = (price: number) => withoutTax(price, lifted ? highest(lifted) : 0)
  const pricesIncludeTax = store.pricesIncludeTax && !lifted
  const priced = priceOrder({
    lines: lines.map((line) => ({
      ...line,
      unitPrice: due(line.unitPrice, line),
      amount: due(line.unitPrice * line.quantity, line),
      regularPrice: due(line.regularPrice, line),
      taxRate: rateOf(line.taxClass),
    })),
    discounts: adjustments.flatMap(({ discount }) => discount ?? []),
    shipping: { price: shippingDue(shippingPrice), taxRate: highest() },
    pricesIncludeTax,
  })
  return { priced, pricesIncludeTax, shippingDue, shippingRate: highest() }
}

/**
 * Prices a cart at today's prices and rates, read fresh. It writes nothing. A voucher or a way of shipping that cannot
 * be had is left out, and listed in `problems`.
 */
export async function quoteCart(
  ctx: StoreContext,
  cart: Cart | undefined,
  input: QuoteInput,
  vatCheck?: VatCheck,
) {
  if (!cart?.lines.length) throw cartEmpty()
  const { lines } = cart
  lines.forEach(checkLine)
  if (sum(lines.map((line) => line.unitPrice * line.quantity)) > MAX_SUBTOTAL) throw orderTooLarge()

  const problems: AppError[] = []
  const { actor, store } = ctx
  const buyer =
    actor.kind === 'customer' ? { customerId: actor.id, email: actor.email } : { email: input.email }
  const basket: Basket = { ...buyer, lines, voucherCode: input.voucher_code }
  const adjustments: Adjustment[] = []
  for (const adjust of providersOf(ctx, checkoutAdjustments)) {
    const adjustment = await adjust(ctx, basket).catch((error: unknown) => {
      if (!isAppError(error)) throw error
      problems.push(error)
    })
    if (adjustment) adjustments.push(adjustment)
  }

  const goods = lines.filter((line) => !line.isDigital)
  const [shipTo, billTo] = [input.shipping_address?.country, input.billing_address?.country]
  const country = (goods.length > 0 ? (shipTo ?? billTo) : (billTo ?? shipTo)) ?? store.country
  const parcel = {
    country,
    value: priceAt(ctx, lines, adjustments, 0, { rateOf: () => 0 }).priced.total,
    grams: sum(goods.map((line) => line.weightGrams * line.quantity)),
  }
  const isFree = adjustments.some(({ freeShipping }) => freeShipping)
  const methods = (goods.length > 0 ? await shippingOptions(ctx, parcel) : []).map((method) => ({
    ...method,
    price: isFree ? 0 : method.price,
  }))
  const asked = methods.find(({ id }) => id === input.shipping_method_id)
  const method = asked ?? methods[0]
  if (goods.length > 0 && (!method || (input.shipping_method_id && !asked)))
    problems.push(shippingNotAvailable())

  const isPickup = method?.kind === 'pickup'
  const price = (rates: Parameters<typeof priceAt>[4]) =>
    priceAt(ctx, lines, adjustments, method?.price ?? 0, rates)
  const tax = await decideTax(ctx, {
    destination: isPickup ? store.country : country,
    vatCheck,
    netAt: (rateOf) => sum(price({ rateOf }).priced.taxes.map(({ net }) => net)),
  })
  const { priced, pricesIncludeTax, shippingDue, shippingRate } = price(tax)
  return {
    priced,
    terms: {
      pricesIncludeTax,
      voucherCode: adjustments.find(({ voucherCode }) => voucherCode)?.voucherCode ?? null,
      taxTreatment: tax.treatment,
      taxCountry: tax.country,
      vatNumber: vatCheck?.number ?? null,
      vatConsultation: vatCheck?.consultation ?? null,
      vatProblem: tax.vatProblem ?? null,
    },
    shipping: method && { ...method, isPickup, taxRate: shippingRate },
    methods: methods.map((each) => ({ ...each, price: shippingDue(each.price) })),
    adjustments,
    problems,
    cartVersion: cart.version,
    priceChanged: lines.some((line) => line.unitPrice !== line.addedPrice),
  }
}

export type Quote = Awaited<ReturnType<typeof quoteCart>>

export const vatNumberOf = (input: QuoteInput) =>
  input.billing_address?.vat_number ?? input.shipping_address?.vat_number
