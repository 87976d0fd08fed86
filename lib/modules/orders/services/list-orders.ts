import { and, asc, desc, eq, inArray } from 'drizzle-orm'
import { matchesSearch, ordering } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { toDecimal } from '@/lib/money/amounts'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { orderNotFound } from '../errors'
import { orderEvents, orderItems, orders } from '../schema'
import type { ManagedOrderView, OrderView } from '../shapes'
import { allowedSteps, type OrderState } from '../states'
import { type Order, presentOrder } from './present-order'

interface Query extends Paging {
  sort: string
  search?: string
  status?: OrderState['status'] | 'open'
  payment_status?: OrderState['paymentStatus']
  customer_id?: number
}

export const itemsOf = (ctx: StoreContext, orderIds: number[]) =>
  ctx.db.select().from(orderItems).where(inArray(orderItems.orderId, orderIds)).orderBy(asc(orderItems.id))

export async function listOrders(ctx: StoreContext, query: Query) {
  const { status, payment_status, customer_id } = query
  const where = and(
    status && inArray(orders.status, status === 'open' ? ['pending', 'processing'] : [status]),
    payment_status && eq(orders.paymentStatus, payment_status),
    customer_id ? eq(orders.customerId, customer_id) : undefined,
    matchesSearch(query.search, orders.number, orders.email, orders.customerName),
  )
  const rows = await ctx.db
    .select()
    .from(orders)
    .where(where)
    .orderBy(...ordering(query.sort, { created_at: orders.createdAt, total: orders.total }, orders.id))
    .offset(query.skip)
    .limit(query.limit)
  const ids = rows.map((order) => order.id)
  const [items, total] = await Promise.all([itemsOf(ctx, ids), ctx.db.$count(orders, where)])
  const present = (order: Order) =>
    presentOrder(
      ctx,
      order,
      items.filter((item) => item.orderId === order.id),
    )
  return { orders: rows.map(present), ...pageOf(query, total) }
}

/** With `customerId`, only that customer's own order is found. */
export async function getOrder(ctx: StoreContext, id: number, customerId?: number): Promise<OrderView> {
  const [order] = await ctx.db.select().from(orders).where(eq(orders.id, id))
  if (!order || (customerId && order.customerId !== customerId)) throw orderNotFound()
  return presentOrder(ctx, order, await itemsOf(ctx, [id]))
}

export async function getManagedOrder(ctx: StoreContext, id: number): Promise<ManagedOrderView> {
  const order = await getOrder(ctx, id)
  const events = await ctx.db
    .select()
    .from(orderEvents)
    .where(eq(orderEvents.orderId, id))
    .orderBy(desc(orderEvents.id))
  return {
    ...order,
    allowed_steps: allowedSteps({
      status: order.status,
      paymentStatus: order.payment_status,
      fulfillmentStatus: order.fulfillment_status,
    }),
    timeline: events.map(({ id, kind, amount, note, userName, createdAt }) => ({
      id,
      kind,
      amount: amount === null ? null : toDecimal(amount, order.currency),
      note,
      user_name: userName,
      created_at: createdAt.toISOString(),
    })),
  }
}
