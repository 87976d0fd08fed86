import { toInstant } from '@/lib/i18n/local-time'
import type { Store } from '@/lib/kernel/tenants'
import { currencyDigits } from '@/lib/money/amounts'
import { cleanHtml, htmlToText } from '@/lib/rich-text/rich-text'
import type { ProductDraft, TextsDraft, VariantDraft } from '../reading/drafts'
import type { ImportOptions } from '../shapes'
import type { Report } from './report'

const MAX_AMOUNT = 99_999_999

function cleanDescription(text: TextsDraft): void {
  if (text.descriptionHtml) {
    const html = cleanHtml(text.descriptionHtml)
    text.description = htmlToText(html) || null
    text.descriptionHtml = text.description && html
  } else if (text.description !== undefined || text.descriptionHtml === null) {
    text.description ??= null
    text.descriptionHtml = null
  }
}

function convertPrices(variant: VariantDraft, store: Store, options: ImportOptions, report: Report): boolean {
  const { currency = store.currency } = variant
  const rate = currency === store.currency ? 1 : (options.exchange_rates[currency] ?? 1)
  const scale = 10 ** currencyDigits(store.currency)
  for (const [property, field] of [
    ['price', 'price'],
    ['salePrice', 'sale_price'],
  ] as const) {
    const value = variant[property]
    if (typeof value !== 'number') continue
    if (value * rate > MAX_AMOUNT) {
      report.error('converted_price_too_high', variant, field, { value })
      return false
    }
    // Fifteen digits drop the binary noise that would round 1.005 down.
    variant[property] = Math.round(Number((value * rate * scale).toPrecision(15)))
  }
  return true
}

/**
 * Puts a draft, in place, into the store's terms: prices in its currency's minor unit, times in UTC, and each
 * description cleaned and in both its forms. Answers whether anything is left of it.
 */
export function prepareDraft(
  draft: ProductDraft,
  store: Store,
  options: ImportOptions,
  report: Report,
): boolean {
  const hadVariants = draft.variants.length > 0
  for (const text of Object.values(draft.texts)) cleanDescription(text)
  draft.variants = draft.variants.filter((variant) => convertPrices(variant, store, options, report))
  for (const variant of draft.variants) {
    variant.saleStartsAt &&= toInstant(variant.saleStartsAt, store.timeZone).toISOString()
    variant.saleEndsAt &&= toInstant(variant.saleEndsAt, store.timeZone).toISOString()
  }
  return !hadVariants || draft.variants.length > 0
}
