import { asc, eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { sum, toDecimal } from '@/lib/money/amounts'
import * as tables from '../schema'
import type { ManagedOrderView, OrderDetailView, OrderView, RefundView } from '../shapes'
import { allowedSteps } from '../states'
import { orderIdOfKey } from './access-key'
import { findOrder } from './change-order'
import { itemsOf } from './order-lines'
import { presentOrder } from './present-order'

type Part = (typeof tables)[
  | 'orderShipments'
  | 'orderRefunds'
  | 'refundTransfers'
  | 'orderReturns'
  | 'orderProofs'
  | 'orderPayments'
  | 'orderDisputes'
  | 'orderEvents']

const partsOf = <Table extends Part>(ctx: StoreContext, table: Table, orderId: number) =>
  ctx.db
    .select()
    .from(table as Part)
    .where(eq(table.orderId, orderId))
    .orderBy(asc(table.id)) as unknown as Promise<Table['$inferSelect'][]>

const stamp = ({ id, createdAt }: { id: number; createdAt: Date }) => ({
  id,
  created_at: createdAt.toISOString(),
})

export const getOrder = async (ctx: StoreContext, id: number): Promise<OrderView> =>
  presentOrder(ctx, await findOrder(ctx, id), await itemsOf(ctx, id))

export const getOrderByKey = async (ctx: StoreContext, key: string) =>
  getOrder(ctx, await orderIdOfKey(ctx, key))

export async function refundsOf(
  ctx: StoreContext,
  { id, currency }: { id: number; currency: string },
): Promise<RefundView[]> {
  const [refunds, transfers] = await Promise.all([
    partsOf(ctx, tables.orderRefunds, id),
    partsOf(ctx, tables.refundTransfers, id),
  ])
  return refunds.map((refund) => {
    const states = transfers.filter(({ refundId }) => refundId === refund.id).map(({ status }) => status)
    return {
      ...stamp(refund),
      order_id: id,
      amount: toDecimal(refund.amount, currency),
      tax: toDecimal(sum(refund.lines.map((line) => line.tax)), currency),
      currency,
      items: refund.lines.flatMap(({ orderItemId, quantity }) =>
        orderItemId && quantity ? { order_item_id: orderItemId, quantity } : [],
      ),
      reason: refund.reason,
      status: states.includes('failed') ? 'failed' : states.includes('pending') ? 'pending' : 'succeeded',
    }
  })
}

async function describeOrder(ctx: StoreContext, order: tables.Order): Promise<OrderDetailView> {
  const [items, shipments, refunds, returns, proofs] = await Promise.all([
    itemsOf(ctx, order.id),
    partsOf(ctx, tables.orderShipments, order.id),
    refundsOf(ctx, order),
    partsOf(ctx, tables.orderReturns, order.id),
    partsOf(ctx, tables.orderProofs, order.id),
  ])
  return {
    ...presentOrder(ctx, order, items),
    shipments: shipments.map((row) => ({
      ...stamp(row),
      tracking_number: row.trackingNumber,
      carrier: row.carrier,
      tracking_url: row.trackingUrl,
      items: row.items,
    })),
    refunds,
    returns: returns.map((row) => ({
      ...stamp(row),
      kind: row.kind,
      status: row.status,
      items: row.items,
      reason: row.reason,
    })),
    proofs: proofs.map((row) => ({ ...stamp(row), file_name: row.fileName, status: row.status })),
  }
}

/** All that its buyer may see. */
export const getOrderDetail = async (ctx: StoreContext, id: number) =>
  describeOrder(ctx, await findOrder(ctx, id))

export async function getManagedOrder(ctx: StoreContext, id: number): Promise<ManagedOrderView> {
  const order = await findOrder(ctx, id)
  const [detail, payments, transfers, disputes, events] = await Promise.all([
    describeOrder(ctx, order),
    partsOf(ctx, tables.orderPayments, id),
    partsOf(ctx, tables.refundTransfers, id),
    partsOf(ctx, tables.orderDisputes, id),
    partsOf(ctx, tables.orderEvents, id),
  ])
  const money = (minor: number) => toDecimal(minor, order.currency)
  return {
    ...detail,
    allowed_steps: allowedSteps(order).filter((step) =>
      step === 'ship' ? detail.needs_shipping : step !== 'return_late' || detail.payment.fields.length > 0,
    ),
    vat_consultation: order.vatConsultation,
    payments: payments.map((row) => ({
      ...stamp(row),
      method: row.method,
      amount: money(row.amount),
      reference: row.gatewayReference ?? row.reference,
      is_online: row.gatewayReference !== null,
    })),
    transfers: transfers.map(({ id, paymentId, refundId, amount, status }) => ({
      id,
      payment_id: paymentId,
      refund_id: refundId,
      amount: money(amount),
      status,
    })),
    disputes: disputes.map(({ reference, amount, reason, status, respondBy }) => ({
      reference,
      amount: money(amount),
      reason,
      status,
      respond_by: respondBy?.toISOString() ?? null,
    })),
    timeline: events.toReversed().map((row) => ({
      ...stamp(row),
      kind: row.kind,
      amount: row.amount === null ? null : money(row.amount),
      note: row.note,
      user_name: row.userName,
    })),
  }
}
