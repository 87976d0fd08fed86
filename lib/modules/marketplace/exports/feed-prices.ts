import type { ProductRecord } from '@/lib/modules/catalog'
import { currencyDigits, toDecimal } from '@/lib/money/amounts'

const instant = (time: string | Date) => `${new Date(time).toISOString().slice(0, 19)}Z`

/**
 * As the shop shows them: a reduction is stated against the lowest price of the 30 days before it, and where there
 * is none, the sale price is simply the price.
 */
export function feedPrices(variant: ProductRecord['variants'][number], currency: string, now: Date) {
  const { price, salePrice, plannedSalePrice: planned, saleStartsAt: start, saleEndsAt: end } = variant
  const amount = (minor: number) =>
    `${toDecimal(minor, currency).toFixed(currencyDigits(currency))} ${currency}`
  const reference = Math.min(variant.referencePrice ?? 0, price)
  // Until a sale begins, the price beside it must be the one that is charged. Google's periods need an end.
  const isAnnounced = reference === price && start && end && new Date(start) > now
  if (planned === null || planned >= reference || (salePrice === null && !isAnnounced))
    return { price: amount(salePrice ?? price) }
  return {
    price: amount(reference),
    sale_price: amount(planned),
    sale_price_effective_date: end && `${instant(start ?? now)}/${instant(end)}`,
  }
}
