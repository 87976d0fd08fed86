import { and, asc, inArray, or, sql } from 'drizzle-orm'
import { amongIds } from '@/db/queries'
import { enqueue } from '@/lib/jobs/enqueue'
import { defineJob } from '@/lib/jobs/job'
import { hasTransaction, type StoreContext } from '@/lib/kernel/context'
import type { Person, PersonalData } from '@/lib/modules/contracts'
import { storage } from '@/lib/storage/storage'
import { openOrdersRemain } from '../errors'
import * as tables from '../schema'
import { adoptGuestOrders } from './adopt-guest-orders'
import { getManagedOrder } from './get-order'
import { needsAttention, placedBy } from './list-orders'

const { orders } = tables

const NAMED_AT_MOST = 5

/** A job, as a file cannot be brought back if the erasure rolls back. */
export const removeProofsJob = defineJob<{ keys: string[] }>({
  name: 'orders:remove-proofs',
  scope: 'installation',
  async run(_, { keys }) {
    for (const key of keys) await storage().delete(key)
  },
})

/** Goods or money are still to move, in either direction, and that needs to know who the buyer is. */
const isUnfinished = or(
  inArray(orders.status, ['pending', 'processing']),
  sql`(${orders.status} = 'shipped' and ${orders.paidAt} is null)`,
  sql`${orders.id} in (select order_id from ${tables.refundTransfers} where status <> 'succeeded')`,
  and(sql`${orders.status} <> 'cancelled'`, needsAttention),
  sql`${orders.id} in (select order_id from ${tables.orderDisputes} where status in ('needs_response', 'under_review'))`,
)

async function checkErasure(ctx: StoreContext, { orderIds }: Person): Promise<void> {
  const theirs = amongIds(orders.id, orderIds)
  // Held until the erasure commits, so that no return or refund is opened after this check.
  if (hasTransaction(ctx))
    await ctx.db
      .select({ id: orders.id })
      .from(orders)
      .where(theirs)
      .orderBy(asc(orders.id))
      .for('no key update')
  const open = await ctx.db
    .select({ number: orders.number })
    .from(orders)
    .where(and(theirs, isUnfinished))
    .orderBy(asc(orders.id))
  if (open.length === 0) return
  const named = open.map(({ number }) => number).slice(0, NAMED_AT_MOST)
  throw openOrdersRemain({
    order_numbers: named.join(', ') + (open.length > named.length ? ', …' : ''),
    count: open.length,
  })
}

/** Lines, amounts and the countries that decided the VAT stay: they are the store's books. */
async function erase(ctx: StoreContext, { orderIds }: Person): Promise<void> {
  const { db } = ctx
  const onlyCountry = (column: string) =>
    sql.raw(
      `jsonb_build_object('street', '', 'postal_code', '', 'city', '', 'country', ${column} -> 'country')`,
    )
  await db
    .update(orders)
    .set({
      customerId: null,
      email: '',
      customerName: '',
      shippingAddress: onlyCountry('shipping_address'),
      billingAddress: onlyCountry('billing_address'),
      vatNumber: null,
      trackingNumber: null,
      notes: null,
      erasedAt: ctx.now(),
    })
    .where(amongIds(orders.id, orderIds))

  const { orderEvents, orderPayments, orderProofs, orderRefunds, orderReturns, orderShipments } = tables
  await db.update(orderEvents).set({ note: null }).where(amongIds(orderEvents.orderId, orderIds))
  await db.update(orderPayments).set({ reference: null }).where(amongIds(orderPayments.orderId, orderIds))
  for (const table of [orderRefunds, orderReturns])
    await db.update(table).set({ reason: null }).where(amongIds(table.orderId, orderIds))
  await db
    .update(orderShipments)
    .set({ trackingNumber: null, trackingUrl: null })
    .where(amongIds(orderShipments.orderId, orderIds))
  const proofs = await db.delete(orderProofs).where(amongIds(orderProofs.orderId, orderIds)).returning()
  if (proofs.length > 0) await enqueue(ctx, removeProofsJob, { keys: proofs.map(({ key }) => key) })
}

async function exportOrder(ctx: StoreContext, id: number) {
  const { access_key, allowed_steps, can_withdraw, payment, timeline, ...order } = await getManagedOrder(
    ctx,
    id,
  )
  return { ...order, timeline: timeline.map(({ user_name, ...entry }) => entry) }
}

export const orderData: PersonalData = {
  async trace(ctx, identity) {
    const found = await ctx.db
      .select({ id: orders.id, vatNumber: orders.vatNumber })
      .from(orders)
      .where(placedBy(identity))
      .orderBy(asc(orders.id))
    return {
      orderIds: found.map(({ id }) => id),
      vatNumbers: found.flatMap(({ vatNumber }) => vatNumber ?? []),
      dashboardPaths: found.map(({ id }) => `/orders/${id}`),
    }
  },
  async export(ctx, { orderIds }) {
    const exported = []
    for (const id of orderIds) exported.push(await exportOrder(ctx, id))
    return { orders: exported }
  },
  adopt: adoptGuestOrders,
  checkErasure,
  erase,
}
