import { translate } from '@/lib/i18n/translate'
import type { StoreContext } from '@/lib/kernel/context'
import { presentTotals } from '@/lib/modules/orders'
import { offeredMethods } from '@/lib/modules/payments'
import { toDecimal } from '@/lib/money/amounts'
import type { QuoteView } from '../shapes'
import type { Quote } from './quote-cart'

export async function presentQuote(ctx: StoreContext, quote: Quote): Promise<QuoteView> {
  const { currency } = ctx.store
  return {
    ...presentTotals({ ...quote.priced, ...quote.terms, currency }, quote.priced.lines),
    items: quote.priced.lines.map((line) => ({
      product_id: line.productId,
      variant_id: line.variantId,
      product_name: line.title,
      variant_name: line.variantTitle,
      image_url: line.imageUrl,
      quantity: line.quantity,
      unit_price: toDecimal(line.unitPrice, currency),
      line_total: toDecimal(line.amount, currency),
      discount: toDecimal(line.discount, currency),
    })),
    cart_version: quote.cartVersion,
    price_changed: quote.priceChanged,
    shipping_method_id: quote.shipping?.id ?? null,
    shipping_methods: quote.methods.map((method) => ({
      ...method,
      price: toDecimal(method.price, currency),
    })),
    payment_methods: await offeredMethods(ctx),
    problems: Object.fromEntries(
      quote.problems.map(({ field, code, details }) => [
        field ?? code,
        translate(ctx.language, `errors.${code}`, details),
      ]),
    ),
  }
}
