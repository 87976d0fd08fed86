import { allocate, scale, sum } from './amounts'

// Amounts are in the currency's minor unit; rates and percentages are in basis points (1700 is 17%).

export interface PriceLine {
  /** The sale price, where one applies. */
  unitPrice: number
  quantity: number
  taxRate: number
  /** Instead of unit price × quantity, where the unit price is itself rounded. */
  amount?: number
}

/** `lines` limits it to the lines at those places. */
export type Discount = ({ percentage: number } | { amount: number }) & { lines?: number[] }

export interface PriceInput<Line extends PriceLine> {
  lines: Line[]
  pricesIncludeTax: boolean
  discounts?: Discount[]
  shipping?: { price: number; taxRate: number }
}

export interface TaxedAmount {
  net: number
  tax: number
  gross: number
}

export interface TaxLine extends TaxedAmount {
  rate: number
}

export interface PricedOrder<Line> {
  /** `amount` is unit price × quantity; net, tax and gross come after the discount. */
  lines: (Line & TaxedAmount & { amount: number; discount: number })[]
  shipping: TaxedAmount
  taxes: TaxLine[]
  subtotal: number
  discountTotal: number
  shippingTotal: number
  taxTotal: number
  total: number
}

const WHOLE = 10_000

export const withoutTax = (gross: number, rate: number) => scale(gross, WHOLE, WHOLE + rate)

function applyDiscount(amounts: number[], discount: Discount): number[] {
  const eligible = amounts.map((amount, index) => (discount.lines?.includes(index) === false ? 0 : amount))
  const cuts =
    'percentage' in discount
      ? eligible.map((amount) => scale(amount, Math.min(discount.percentage, WHOLE), WHOLE))
      : allocate(Math.min(discount.amount, sum(eligible)), eligible)
  return amounts.map((amount, index) => amount - (cuts[index] ?? 0))
}

/** Computes VAT once for all the amounts of one rate, then spreads it over them. */
function taxTogether(amounts: number[], rate: number, inclusive: boolean): TaxedAmount[] {
  const derived = inclusive ? withoutTax(sum(amounts), rate) : scale(sum(amounts), rate, WHOLE)
  return allocate(derived, amounts).map((share, index) => {
    const amount = amounts[index] ?? 0
    return inclusive
      ? { net: share, tax: amount - share, gross: amount }
      : { net: amount, tax: share, gross: amount + share }
  })
}

/** Prices a cart or an order: sale price, then discounts, then VAT. Pure. */
export function priceOrder<Line extends PriceLine>(input: PriceInput<Line>): PricedOrder<Line> {
  const { lines, pricesIncludeTax, discounts = [], shipping } = input
  const amounts = lines.map((line) => line.amount ?? line.unitPrice * line.quantity)
  const discounted = discounts.reduce(applyDiscount, amounts)

  const untaxed = { net: 0, tax: 0, gross: 0 }
  const shippingPart = { due: shipping?.price ?? 0, rate: shipping?.taxRate ?? 0, taxed: { ...untaxed } }
  const lineParts = lines.map((line, index) => ({
    line,
    amount: amounts[index] ?? 0,
    due: discounted[index] ?? 0,
    rate: line.taxRate,
    taxed: { ...untaxed },
  }))
  const parts = shippingPart.due > 0 ? [...lineParts, shippingPart] : lineParts

  const rates = [...new Set(parts.map((part) => part.rate))].sort((a, b) => b - a)
  const taxes = rates.map((rate) => {
    const group = parts.filter((part) => part.rate === rate)
    const dues = group.map((part) => part.due)
    const shares = taxTogether(dues, rate, pricesIncludeTax)
    for (const [index, part] of group.entries()) Object.assign(part.taxed, shares[index])
    const total = (key: keyof TaxedAmount) => sum(shares.map((share) => share[key]))
    return { rate, net: total('net'), tax: total('tax'), gross: total('gross') }
  })

  return {
    lines: lineParts.map(({ line, amount, due, taxed }) => ({
      ...line,
      ...taxed,
      amount,
      discount: amount - due,
    })),
    shipping: shippingPart.taxed,
    taxes,
    subtotal: sum(amounts),
    discountTotal: sum(amounts) - sum(discounted),
    shippingTotal: shippingPart.due,
    taxTotal: sum(taxes.map((line) => line.tax)),
    total: sum(taxes.map((line) => line.gross)),
  }
}
