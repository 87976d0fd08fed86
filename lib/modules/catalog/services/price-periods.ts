/** Times are in milliseconds; an open end is infinite. */
export interface Period {
  price: number
  from: number
  to: number
}

export interface Offer {
  price: number
  salePrice: number | null
  saleStartsAt: Date | null
  saleEndsAt: Date | null
}

export const REFERENCE_MS = 30 * 86_400_000

/**
 * A variant's periods once it has this offer from `now` on, or none as a draft. The past stays as it was.
 * The reference price is the lowest of the 30 days before the sale's price began.
 */
export function replan(known: Period[], offer: Offer | null, now: number) {
  const planned = known.map((period) => ({ ...period, to: Math.min(period.to, now) }))
  const starts = Math.max(offer?.saleStartsAt?.getTime() ?? now, now)
  const ends = Math.max(offer?.saleEndsAt?.getTime() ?? Number.POSITIVE_INFINITY, starts)
  if (offer) {
    const { price, salePrice } = offer
    planned.push({ price, from: now, to: starts }, { price: salePrice ?? price, from: starts, to: ends })
    planned.push({ price, from: ends, to: Number.POSITIVE_INFINITY })
  }

  const periods: Period[] = []
  for (const period of planned.filter(({ from, to }) => from < to)) {
    const last = periods.at(-1)
    if (last?.price === period.price && last.to === period.from) last.to = period.to
    else periods.push(period)
  }

  const sale = periods.find(
    ({ price, from, to }) => price === offer?.salePrice && from <= starts && starts < to,
  )
  const before = periods.filter(({ from, to }) => sale && from < sale.from && to > sale.from - REFERENCE_MS)
  return { periods, referencePrice: before.length > 0 ? Math.min(...before.map(({ price }) => price)) : null }
}
