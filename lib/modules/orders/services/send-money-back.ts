import { and, desc, eq, isNull, lt, sql } from 'drizzle-orm'
import { enqueue } from '@/lib/jobs/enqueue'
import { defineJob } from '@/lib/jobs/job'
import type { StoreContext } from '@/lib/kernel/context'
import type { TransferState } from '@/lib/modules/contracts'
import { findGateway } from '@/lib/modules/payments'
import { alreadyHandled, recordNotFound } from '../errors'
import { orderPayments, refundTransfers } from '../schema'
import { addToTimeline, withOrder } from './change-order'
import { alertStaff } from './tell-people'

/** Money that has gone back already, at the provider. */
export interface MadeTransfer extends Required<TransferState> {
  payment: string
}

/** An order's payments, or the one that a provider names, each with what has not gone back yet. */
export function refundablePayments(ctx: StoreContext, orderId: number, reference?: string) {
  const left = sql<number>`amount - (select coalesce(sum(t.amount), 0)::bigint from ${refundTransfers} t
    where t.order_id = ${orderId} and t.payment_id = order_payments.id)`
  return ctx.db
    .select({ id: orderPayments.id, online: orderPayments.gatewayReference, left })
    .from(orderPayments)
    .where(
      and(
        eq(orderPayments.orderId, orderId),
        reference ? eq(orderPayments.gatewayReference, reference) : undefined,
      ),
    )
    .orderBy(desc(orderPayments.id))
}

/**
 * Allocates an amount to a locked order's payments, the latest first. What was paid online is queued to go back the
 * same way; staff return the rest themselves.
 */
export async function allocateToPayments(
  ctx: StoreContext,
  { orderId, refundId, amount }: { orderId: number; refundId: number | null; amount: number },
  made?: MadeTransfer,
): Promise<void> {
  const payments = await refundablePayments(ctx, orderId, made?.payment)
  let left = amount
  for (const payment of payments) {
    const share = Math.min(left, payment.left)
    if (share === 0) continue
    left -= share
    const status = made?.status ?? (payment.online ? 'pending' : 'succeeded')
    await ctx.db.insert(refundTransfers).values({
      orderId,
      refundId,
      paymentId: payment.id,
      amount: share,
      status,
      reference: made?.reference,
      isExternal: made !== undefined,
      createdAt: ctx.now(),
    })
    if (status === 'pending' && !made) await enqueue(ctx, transferJob, { orderId })
  }
  if (left > 0) throw new Error(`The payments of order ${orderId} do not cover a refund of ${amount}`)
}

/** A bank can reject a refund days after it was sent, so a success may still fail; and one that was given up may succeed. */
export function noteTransfer(
  ctx: StoreContext,
  orderId: number,
  key: string,
  { status, reference }: TransferState,
) {
  return withOrder(ctx, orderId, async (ctx, order) => {
    const mayChange = sql`(status = 'pending' or ${status} not in (status, 'pending'))`
    const [transfer] = await ctx.db
      .update(refundTransfers)
      .set({ status, reference })
      .where(and(eq(refundTransfers.orderId, orderId), eq(refundTransfers.key, key), mayChange))
      .returning()
    if (transfer?.status !== 'failed') return
    await addToTimeline(ctx, orderId, { kind: 'refund_failed', amount: transfer.amount })
    await alertStaff(ctx, order, 'refund_failed')
  })
}

/** Calls the provider, so never inside a transaction. Those made at the provider are only followed by its webhooks. */
export async function sendTransfers(ctx: StoreContext, orderId: number): Promise<void> {
  const waiting = await ctx.db
    .select({
      key: refundTransfers.key,
      amount: refundTransfers.amount,
      method: orderPayments.method,
      payment: orderPayments.gatewayReference,
    })
    .from(refundTransfers)
    .innerJoin(orderPayments, eq(orderPayments.id, refundTransfers.paymentId))
    .where(
      and(
        eq(refundTransfers.orderId, orderId),
        eq(refundTransfers.status, 'pending'),
        eq(refundTransfers.isExternal, false),
      ),
    )
  for (const { key, amount, method, payment } of waiting) {
    const state = payment && (await findGateway(ctx, method)?.online?.refund(ctx, { key, payment, amount }))
    await noteTransfer(ctx, orderId, key, state || { status: 'failed' })
  }
}

/** Long enough for the provider to forget a failure that it stored under the key. */
const HOURS_TO_KEEP_TRYING = 36

/** Hands a refund that the provider has not taken in all that time over to staff. */
export async function giveUpStuckTransfers(ctx: StoreContext, orderId: number): Promise<void> {
  const since = new Date(ctx.now().getTime() - HOURS_TO_KEEP_TRYING * 3_600_000)
  const stuck = await ctx.db
    .select()
    .from(refundTransfers)
    .where(
      and(
        eq(refundTransfers.orderId, orderId),
        eq(refundTransfers.status, 'pending'),
        isNull(refundTransfers.reference),
        lt(refundTransfers.createdAt, since),
      ),
    )
  for (const { key } of stuck) await noteTransfer(ctx, orderId, key, { status: 'failed' })
}

export const transferJob = defineJob<{ orderId: number }>({
  name: 'orders:send-refunds',
  scope: 'store',
  run: (ctx, { orderId }) => sendTransfers(ctx, orderId),
})

/** So that staff see the outcome at once. If the provider is away, the queued job goes on trying. */
export const trySending = (ctx: StoreContext, orderId: number) =>
  sendTransfers(ctx, orderId).catch((error: unknown) => ctx.log.warn({ error }, 'refund left to its job'))

/** Sends a failed refund again, or records that staff paid it another way. A new key leaves the failure behind. */
export function settleTransfer(ctx: StoreContext, orderId: number, transferId: number, byHand: boolean) {
  return withOrder(ctx, orderId, async (ctx) => {
    const own = and(eq(refundTransfers.orderId, orderId), eq(refundTransfers.id, transferId))
    const [transfer] = await ctx.db.select().from(refundTransfers).where(own)
    if (!transfer) throw recordNotFound()
    if (transfer.status !== 'failed') throw alreadyHandled()
    await ctx.db
      .update(refundTransfers)
      .set({
        status: byHand ? 'succeeded' : 'pending',
        key: byHand ? crypto.randomUUID() : `${transfer.key.split('.')[0]}.${crypto.randomUUID()}`,
        reference: null,
        isExternal: false,
        createdAt: ctx.now(),
      })
      .where(own)
    if (byHand) await addToTimeline(ctx, orderId, { kind: 'refund_settled', amount: transfer.amount })
    else await enqueue(ctx, transferJob, { orderId })
  })
}
