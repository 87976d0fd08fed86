import { and, count, eq, gte, inArray, ne, sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'
import { reachOf, selectedPlatformId } from '@/lib/kernel/actors'
import type { Context, StoreContext } from '@/lib/kernel/context'
import type { Metric } from '@/lib/modules/contracts'
import { enterStore } from '@/lib/modules/tenancy'
import { sum } from '@/lib/money/amounts'
import { orderNotFound } from '../errors'
import { orders, refundTransfers } from '../schema'
import type { OrderQuery } from '../shapes'
import { findOrders, orderFilter } from './list-orders'
import { presentOrder } from './present-order'
import { lastTwoPeriods } from './sales-figures'

const onPlatforms = (ids: number[] | undefined) =>
  ids && sql`${orders.storeId} in (select id from stores where ${inArray(sql`platform_id`, ids)})`

/** Counts, and no revenue: stores sell in different currencies, which are never added together. */
export async function platformOrderFigures(ctx: Context): Promise<Metric[]> {
  const platformId = selectedPlatformId(ctx)
  const { since, split } = lastTwoPeriods(ctx.now(), DEFAULT_TIME_ZONE)
  const rows = await acrossStores(ctx)
    .select({
      date: sql<string>`(${orders.createdAt} at time zone ${DEFAULT_TIME_ZONE})::date`,
      value: count(),
    })
    .from(orders)
    .where(
      and(
        gte(orders.createdAt, since),
        ne(orders.status, 'cancelled'),
        onPlatforms(platformId ? [platformId] : undefined),
      ),
    )
    .groupBy(sql`1`)
  const [before, recent] = split(rows, { value: 0 })
  const total = (days: typeof rows) => sum(days.map((day) => day.value))
  return [
    {
      label: 'orders.metrics.orders',
      value: total(recent),
      previous: total(before),
      series: recent,
      path: '/orders',
      order: 40,
    },
  ]
}

/** The list keeps to the selected platform, but a store that is named may be on any of the admin's. */
export async function listAllOrders(ctx: Context, query: OrderQuery & { store_id?: number }) {
  const selected = selectedPlatformId(ctx)
  const where = and(
    onPlatforms(selected && !query.store_id ? [selected] : reachOf(ctx)),
    query.store_id ? eq(orders.storeId, query.store_id) : undefined,
    orderFilter(query, DEFAULT_TIME_ZONE),
  )
  const { found, ...page } = await findOrders({ db: acrossStores(ctx) }, where, query)
  const stores = await acrossStores(ctx).execute<{ id: number; name: string; timeZone: string }>(sql`
    select id, name, time_zone as "timeZone" from stores where ${inArray(
      sql`id`,
      found.map((order) => order.storeId),
    )}`)
  const listed = found.map((order) => {
    const store = one(stores.filter(({ id }) => id === order.storeId))
    return {
      ...presentOrder({ ...ctx, store }, order, order.items),
      attention: order.attention,
      store_name: store.name,
    }
  })
  return { orders: listed, ...page }
}

export async function enterStoreOfOrder(ctx: Context, id: number): Promise<StoreContext> {
  const [order] = await acrossStores(ctx)
    .select({ storeId: orders.storeId })
    .from(orders)
    .where(and(eq(orders.id, id), onPlatforms(reachOf(ctx))))
  if (!order) throw orderNotFound()
  return enterStore(ctx, order.storeId)
}

/** Orders whose time is up or that are being paid online; and once an hour, those whose money takes days. */
export function ordersToWatch(ctx: Context) {
  const isHourly = ctx.now().getUTCMinutes() < 5
  return acrossStores(ctx).execute<{ storeId: number; orderId: number }>(sql`
    select store_id as "storeId", id as "orderId" from ${orders}
    where expires_at <= ${ctx.now().toISOString()}::timestamptz or (is_online and expires_at is not null)
      or (${isHourly} and (payment_status = 'processing' or (is_online and paid_at is null and status <> 'cancelled')))
    union select store_id, order_id from ${refundTransfers} where ${isHourly} and status = 'pending'`)
}
