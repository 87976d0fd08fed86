import { allocate, scale, sum } from './amounts'

/** What is left to refund of an order's line, or of its shipping. */
export interface Refundable {
  taxRate: number
  gross: number
  tax: number
}

/** The share of what is left that `units` of `unitsLeft` make. The last unit takes the rest, so nothing is ever lost. */
export const grossOfUnits = (part: Refundable, units: number, unitsLeft: number) =>
  units === 0 ? 0 : scale(part.gross, units, unitsLeft)

/** An amount with no lines named is spread over all that is left. */
export const spreadOver = (parts: Refundable[], amount: number) =>
  allocate(
    amount,
    parts.map((part) => part.gross),
  )

/**
 * The VAT within each of `grosses`. It is computed once per rate, as that rate's share of the VAT that is left, so
 * refunds that return everything return exactly the order's VAT. Pure.
 */
export function refundedTaxes(parts: Refundable[], grosses: number[]): number[] {
  const taxes = parts.map(() => 0)
  for (const rate of new Set(parts.map((part) => part.taxRate))) {
    const only = (amounts: number[]) =>
      amounts.map((amount, at) => (parts[at]?.taxRate === rate ? amount : 0))
    const back = only(grosses)
    if (sum(back) === 0) continue
    const tax = scale(
      sum(only(parts.map((part) => part.tax))),
      sum(back),
      sum(only(parts.map((part) => part.gross))),
    )
    for (const [at, share] of allocate(tax, back).entries()) if (back[at]) taxes[at] = share
  }
  return taxes
}
