import { currencyDigits } from '@/lib/money/currency-digits'
import { currencyOf } from '../cells/currencies'
import type { Entry } from '../cells/entry'
import { isPlaceholder, yesOrNo } from '../cells/words'
import type { VariantDraft } from '../drafts'
import type { Field } from '../fields'
import { readPeriod } from './sale-period'

const MAX_AMOUNT = 99_999_999

type Prices = Pick<
  VariantDraft,
  'price' | 'salePrice' | 'priceIsCharged' | 'currency' | 'saleStartsAt' | 'saleEndsAt'
>

interface Amount {
  value: number
  currency?: string
}

function round(value: number, currency?: string): number {
  const scale = 10 ** (currency ? currencyDigits(currency) : 3)
  return Math.round(Number((value * scale).toPrecision(15))) / scale
}

/** Undefined for an empty cell. One that is no amount refuses `owner`, the row that would be sold at it. */
function readAmount(entry: Entry, field: Field, owner = entry): Amount | undefined {
  const cell = entry.cell(field)
  if (!cell || (field !== 'price' && isPlaceholder(cell.text))) return undefined
  const stores = entry.layout.options.currency
  const number = entry.number(cell)
  const label = number?.label.replace(/\s*\b(TTC|brutto)$/i, '')
  const beside = label ? currencyOf(label, stores) : undefined
  if (!number || (label && !beside)) return owner.refuse('unreadable_price', cell)
  if (number.value > MAX_AMOUNT || (number.value < 0 && field !== 'surcharge'))
    return owner.refuse('price_out_of_range', cell, { maximum: MAX_AMOUNT })
  const stated = entry.cell('currency')
  const inColumn = stated && currencyOf(stated.text, stores)
  if (stated && !inColumn) return owner.refuse('unknown_currency', stated)
  // A sign such as `$` says less than a column of codes.
  const currency =
    (label?.length === 1 && label !== '€' && inColumn) || (beside ?? inColumn ?? cell.source.currency)
  const value = round(number.value, currency ?? stores)
  if (Math.abs(value - number.value) > 1e-9) owner.warn('price_rounded', cell, { price: String(value) })
  return { value: value || 0, currency }
}

/** PrestaShop and Wix give a reduction instead of a price. */
function discounted(entry: Entry, price?: Amount): Amount | undefined {
  const isPercent = /percent|%/i.test(entry.text('discount_type'))
  const cell = entry.cell(isPercent ? 'discount_amount' : 'discount_percent')
  const percent = (cell && entry.number(cell)?.value) || 0
  const amount = isPercent ? 0 : (readAmount(entry, 'discount_amount')?.value ?? 0)
  if (!price || (amount <= 0 && percent <= 0)) return undefined
  const value = amount > 0 ? price.value - amount : price.value * (1 - percent / 100)
  if (value <= 0) return entry.warn('unknown_value', amount > 0 ? 'discount_amount' : 'discount_percent')
  return { value: round(value, price.currency ?? entry.layout.options.currency ?? 'EUR') }
}

const SALE_FIELDS: Field[] = ['sale_price', 'discount_percent', 'discount_amount']

/** A variant's prices; `parent` lends its own to a variant that has none. An unreadable one refuses the row. */
export function readPrices(entry: Entry, parent?: Entry): Prices {
  const { layout } = entry
  const row = parent && !entry.cell('price') && parent.cell('price') ? parent : entry
  let price = readAmount(row, 'price', entry)
  const surcharge = readAmount(entry, 'surcharge')?.value ?? 0
  if (price && surcharge) {
    price.value = round(price.value + surcharge)
    if (price.value < 0 || price.value > MAX_AMOUNT)
      entry.refuse('price_out_of_range', 'surcharge', { maximum: MAX_AMOUNT })
  }
  const saleRow = SALE_FIELDS.some((field) => entry.cell(field)) ? entry : row
  const isOff = layout.has('on_sale') && yesOrNo(saleRow.text('on_sale')) === false
  let sale = (isOff ? undefined : readAmount(saleRow, 'sale_price', entry)) ?? discounted(saleRow, price)
  // Other platforms write 0 for no sale.
  if (sale?.value === 0 && layout.format !== 'stoa') sale = undefined
  const before = readAmount(row, 'compare_at_price', entry)
  if (price && before && !sale) {
    if (before.value > price.value)
      [price, sale] = [{ value: before.value, currency: price.currency ?? before.currency }, price]
    else if (before.value && before.value < price.value)
      entry.warn('compare_at_not_above', 'compare_at_price')
  }
  if (price && sale && sale.value >= price.value) sale = entry.warn('sale_not_below_price', 'sale_price')
  if (price?.currency && sale?.currency && price.currency !== sale.currency)
    sale = entry.warn('sale_in_other_currency', 'sale_price')
  const period = readPeriod(saleRow)
  const tellsOfSale = layout.has(...SALE_FIELDS) || (price !== undefined && layout.has('compare_at_price'))
  return {
    price: price?.value,
    salePrice: tellsOfSale ? ((period && sale?.value) ?? null) : undefined,
    priceIsCharged: (price && layout.format === 'shopify' && !tellsOfSale) || undefined,
    currency: price?.currency ?? sale?.currency,
    ...period,
  }
}
