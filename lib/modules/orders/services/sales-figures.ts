import { and, count, gte, inArray, ne, sql } from 'drizzle-orm'
import { one, withinDays } from '@/db/queries'
import { calendarDate } from '@/lib/i18n/formats'
import type { StoreContext } from '@/lib/kernel/context'
import type { Metric } from '@/lib/modules/contracts'
import { sum, toDecimal } from '@/lib/money/amounts'
import { orders } from '../schema'

const DAYS = 30
const DAY_MS = 86_400_000

/** The last 30 days and the 30 before. `split` sorts rows into them, and fills the days that have none. */
export function lastTwoPeriods(now: Date, timeZone: string) {
  const today = Date.parse(calendarDate(now, timeZone))
  const dates = Array.from({ length: 2 * DAYS }, (_, index) =>
    new Date(today - (2 * DAYS - 1 - index) * DAY_MS).toISOString().slice(0, 10),
  )
  function split<Row extends { date: string }>(rows: Row[], empty: Omit<Row, 'date'>): [Row[], Row[]] {
    const days = dates.map((date) => rows.find((row) => row.date === date) ?? ({ ...empty, date } as Row))
    return [days.slice(0, DAYS), days.slice(DAYS)]
  }
  return { since: new Date(today - 2 * DAYS * DAY_MS), split }
}

/** In the store's own days. Revenue is what was paid for orders placed on a day, less their refunds. */
export async function salesFigures(ctx: StoreContext): Promise<Metric[]> {
  const { timeZone, currency } = ctx.store
  const { since, split } = lastTwoPeriods(ctx.now(), timeZone)
  const rows = await ctx.db
    .select({
      date: sql<string>`(${orders.createdAt} at time zone ${timeZone})::date`,
      revenue: sql<number>`sum(${orders.paidTotal} - ${orders.refundedTotal})::bigint`,
      orders: count(),
    })
    .from(orders)
    .where(and(gte(orders.createdAt, since), ne(orders.status, 'cancelled')))
    .groupBy(sql`1`)
  const [before, recent] = split(rows, { revenue: 0, orders: 0 })
  const revenue = (period: typeof rows) => toDecimal(sum(period.map((day) => day.revenue)), currency)
  const placed = (period: typeof rows) => sum(period.map((day) => day.orders))

  return [
    {
      label: 'orders.metrics.revenue',
      value: revenue(recent),
      previous: revenue(before),
      currency,
      series: recent.map((day) => ({ date: day.date, value: revenue([day]) })),
      order: 10,
    },
    {
      label: 'orders.metrics.orders',
      value: placed(recent),
      previous: placed(before),
      path: '/orders',
      order: 20,
    },
    {
      label: 'orders.metrics.open',
      value: await ctx.db.$count(orders, inArray(orders.status, ['pending', 'processing'])),
      path: '/orders?status=open',
      order: 30,
    },
  ]
}

/** Net of VAT, by the store's own years. An order counts once it is paid or shipped, so that a stranger's cart cannot. */
export async function distanceSalesOf(ctx: StoreContext) {
  const { timeZone } = ctx.store
  const year = Number(calendarDate(ctx.now(), timeZone).slice(0, 4))
  const netIn = (year: number) => sql<number>`coalesce(sum(total - tax_total)
    filter (where ${withinDays(orders.createdAt, { from: `${year}-01-01`, to: `${year}-12-31` }, timeZone)}), 0)::bigint`
  const since = withinDays(orders.createdAt, { from: `${year - 1}-01-01` }, timeZone)
  return one(
    await ctx.db
      .select({ thisYear: netIn(year), lastYear: netIn(year - 1) })
      .from(orders)
      .where(
        and(
          sql`tax_treatment in ('distance', 'oss') and (paid_at is not null or fulfillment_status <> 'unfulfilled')`,
          ne(orders.status, 'cancelled'),
          since,
        ),
      ),
  )
}
