import { invalidField } from '@/lib/kernel/errors'
import { currencyDigits } from './currency-digits'

export { currencyDigits }

export const toDecimal = (minor: number, currency: string) => minor / 10 ** currencyDigits(currency)

/** Converts an amount from the API. One with too many decimals is refused at `field`, never rounded. */
export const toMinor = (amount: number, currency: string, field: string) =>
  shifted(amount, currencyDigits(currency), field)

/** The same for a percentage: 17 is 1700. */
export const toBasisPoints = (percent: number, field: string) => shifted(percent, 2, field)

function shifted(amount: number, digits: number, field: string): number {
  const exact = amount * 10 ** digits
  const minor = Math.round(exact)
  // The tolerance covers binary noise alone, as in a client's 0.1 + 0.2.
  if (Math.abs(exact - minor) > 1e-3) throw invalidField(field, 'too_many_decimals', { digits })
  return minor
}

export const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0)

/** `amount × numerator ÷ denominator`, rounded half up, exact at any size. */
export function scale(amount: number, numerator: number, denominator: number): number {
  const divisor = BigInt(denominator)
  return Number((2n * BigInt(amount) * BigInt(numerator) + divisor) / (2n * divisor))
}

/** Splits `total` in proportion to `weights` by largest remainder; of equal remainders the first wins. */
export function allocate(total: number, weights: number[]): number[] {
  const whole = BigInt(sum(weights))
  if (whole === 0n) return weights.map((_, index) => (index === 0 ? total : 0))
  const parts = weights.map((weight) => {
    const exact = BigInt(total) * BigInt(weight)
    return { share: Number(exact / whole), remainder: Number(exact % whole) }
  })
  const left = total - sum(parts.map((part) => part.share))
  for (const part of parts.toSorted((a, b) => b.remainder - a.remainder).slice(0, left)) part.share += 1
  return parts.map((part) => part.share)
}
