import { and, asc, eq, getTableColumns, inArray, isNull, or, type SQL, sql } from 'drizzle-orm'
import { matchesSearch, ordering, withinDays } from '@/db/queries'
import { signedInCustomer } from '@/lib/kernel/actors'
import type { Context, StoreContext } from '@/lib/kernel/context'
import type { Identity } from '@/lib/modules/contracts'
import { getCustomer } from '@/lib/modules/customers'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { orderNotFound } from '../errors'
import { orderDisputes, orderItems, orderProofs, orderReturns, orders, refundTransfers } from '../schema'
import type { OrderQuery } from '../shapes'
import type { ATTENTION } from '../states'
import { presentOrder } from './present-order'

type Kind = (typeof ATTENTION)[number]

const waiting = sql`(
  select order_id, 'proof' as kind from ${orderProofs} where status = 'pending'
  union all select order_id, 'return' from ${orderReturns} where status = 'open'
  union all select order_id, 'dispute' from ${orderDisputes} where status in ('needs_response', 'under_review')
  union all select order_id, 'refund_failed' from ${refundTransfers} where status = 'failed') waiting`

/** Something of the order waits for staff. */
export const needsAttention = sql`${orders.id} in (select order_id from ${waiting})`

export function orderFilter(query: Partial<OrderQuery>, timeZone: string): SQL | undefined {
  const { status, payment_status, attention, customer_id } = query
  return and(
    status && inArray(orders.status, status === 'open' ? ['pending', 'processing'] : [status]),
    payment_status && eq(orders.paymentStatus, payment_status),
    attention && sql`${orders.id} in (select order_id from ${waiting} where ${attention} in (kind, 'any'))`,
    customer_id ? eq(orders.customerId, customer_id) : undefined,
    withinDays(orders.createdAt, query, timeZone),
    matchesSearch(query.search, orders.number, orders.email, orders.customerName, orders.trackingNumber),
  )
}

export const SORTABLE = { created_at: orders.createdAt, total: orders.total }

/** Three queries, whatever the size of the page. */
export async function findOrders(
  { db }: Pick<Context, 'db'>,
  where: SQL | undefined,
  page: Paging & { sort: string },
) {
  const rows = await db
    .select({
      ...getTableColumns(orders),
      attention: sql<
        Kind[]
      >`(select coalesce(json_agg(distinct kind), '[]') from ${waiting} where order_id = orders.id)`,
    })
    .from(orders)
    .where(where)
    .orderBy(...ordering(page.sort, SORTABLE, orders.id))
    .offset(page.skip)
    .limit(page.limit)
  const ofPage = and(
    inArray(orderItems.storeId, [...new Set(rows.map((order) => order.storeId))]),
    inArray(
      orderItems.orderId,
      rows.map((order) => order.id),
    ),
  )
  const [items, total] = await Promise.all([
    db.select().from(orderItems).where(ofPage).orderBy(asc(orderItems.id)),
    db.$count(orders, where),
  ])
  return {
    found: rows.map((order) => ({ ...order, items: items.filter((item) => item.orderId === order.id) })),
    ...pageOf(page, total),
  }
}

export async function listOrders(ctx: StoreContext, query: OrderQuery) {
  const { found, ...page } = await findOrders(ctx, orderFilter(query, ctx.store.timeZone), query)
  return {
    orders: found.map((order) => ({ ...presentOrder(ctx, order, order.items), attention: order.attention })),
    ...page,
  }
}

/** Those placed with the account and, if the address is known to be theirs, those placed with it as a guest. */
export const placedBy = ({ customerId, provenEmail }: Identity): SQL =>
  or(
    customerId ? eq(orders.customerId, customerId) : undefined,
    provenEmail ? and(isNull(orders.customerId), eq(orders.email, provenEmail)) : undefined,
  ) ?? sql`false`

async function ofCustomer(ctx: StoreContext) {
  const { id, email, emailVerifiedAt } = await getCustomer(ctx, signedInCustomer(ctx).id)
  return placedBy({ customerId: id, provenEmail: emailVerifiedAt ? email : null })
}

/** A subquery for the ids of the signed-in customer's orders. */
export const ownOrderIds = async (ctx: StoreContext) =>
  sql`(select ${orders.id} from ${orders} where ${await ofCustomer(ctx)})`

export async function listOwnOrders(ctx: StoreContext, query: Paging & { search?: string }, only?: SQL) {
  const where = and(await ofCustomer(ctx), matchesSearch(query.search, orders.number), only)
  const { found, ...page } = await findOrders(ctx, where, { ...query, sort: '-created_at' })
  return { orders: found.map((order) => presentOrder(ctx, order, order.items)), ...page }
}

/** Those among a subquery's ids that have a digital product which was not refunded. */
export const listOwnDigitalOrders = (ctx: StoreContext, page: Paging, among: SQL) =>
  listOwnOrders(
    ctx,
    page,
    sql`${orders.id} in ${among} and ${orders.status} <> 'cancelled' and exists (select from ${orderItems} i
      where i.order_id = orders.id and i.is_digital and i.dropped_quantity + i.returned_quantity < i.quantity)`,
  )

export async function requireOwnOrder(ctx: StoreContext, id: number): Promise<void> {
  if ((await ctx.db.$count(orders, and(eq(orders.id, id), await ofCustomer(ctx)))) === 0)
    throw orderNotFound()
}
