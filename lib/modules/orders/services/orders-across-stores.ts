import { and, count, gte, ne, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'
import { selectedPlatformId } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import type { Metric } from '@/lib/modules/contracts'
import { sum } from '@/lib/money/amounts'
import { orders } from '../schema'
import { lastTwoPeriods } from './sales-figures'

/** Counts, and no revenue: stores sell in different currencies, which are never added together. */
export async function platformOrderFigures(ctx: Context): Promise<Metric[]> {
  const platformId = selectedPlatformId(ctx)
  const { since, split } = lastTwoPeriods(ctx.now(), DEFAULT_TIME_ZONE)
  const onPlatform = platformId
    ? sql`${orders.storeId} in (select id from stores where platform_id = ${platformId})`
    : undefined
  const rows = await acrossStores(ctx)
    .select({
      date: sql<string>`(${orders.createdAt} at time zone ${DEFAULT_TIME_ZONE})::date`,
      value: count(),
    })
    .from(orders)
    .where(and(gte(orders.createdAt, since), ne(orders.status, 'cancelled'), onPlatform))
    .groupBy(sql`1`)
  const [before, recent] = split(rows, { value: 0 })
  const total = (days: typeof rows) => sum(days.map((day) => day.value))
  return [
    {
      label: 'orders.metrics.orders',
      value: total(recent),
      previous: total(before),
      series: recent,
      order: 40,
    },
  ]
}
