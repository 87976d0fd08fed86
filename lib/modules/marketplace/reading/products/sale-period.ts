import type { Entry } from '../cells/entry'
import { readTime } from '../cells/times'
import type { VariantDraft } from '../drafts'

type Period = Pick<VariantDraft, 'saleStartsAt' | 'saleEndsAt'>

/** Undefined if a date cannot be read: a sale must not run for longer than was meant. */
export function readPeriod(entry: Entry): Period | undefined {
  const period = entry.cell('sale_period')
  const halves = period?.text.split('/')
  if (period && halves?.length !== 2) return entry.warn('unreadable_sale_date', period)
  const [order, otherOrder] = entry.layout.dateOrders
  const times: Period = {}
  for (const [at, field, name] of [
    [0, 'sale_starts_at', 'saleStartsAt'],
    [1, 'sale_ends_at', 'saleEndsAt'],
  ] as const) {
    if (!entry.layout.has(field, 'sale_period')) continue
    const text = halves?.[at]?.trim() ?? entry.text(field)
    times[name] =
      !text || text.startsWith('0000')
        ? null
        : readTime(text, at ? 'end' : 'start', otherOrder ? undefined : order)
    if (times[name] === undefined) return entry.warn('unreadable_sale_date', period ?? field)
  }
  const { saleStartsAt: start, saleEndsAt: end } = times
  const instant = (time: string) => Date.parse(/(Z|[+-]\d\d:\d\d)$/.test(time) ? time : `${time}Z`)
  return start && end && instant(end) <= instant(start)
    ? entry.warn('sale_ends_before_start', period ?? 'sale_ends_at')
    : times
}
