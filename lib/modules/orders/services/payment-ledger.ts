import { eq } from 'drizzle-orm'
import type { PaymentLedger } from '@/lib/modules/contracts'
import { orderDisputes, orderPayments } from '../schema'
import { addToTimeline, saveOrder, withOrder } from './change-order'
import { confirmOrder } from './confirm-order'
import { itemsOf } from './order-lines'
import { noteProviderRefund } from './provider-refunds'
import { creditOrder } from './record-payment'
import { returnSurplus } from './return-surplus'
import { alertStaff, mailShopper } from './tell-people'

/** A payment that fails days later finds the shopper elsewhere, so they get longer than at checkout. */
const DAYS_TO_PAY_AGAIN = 3

/** Money for an order that is cancelled, or paid already, goes straight back. */
const received: PaymentLedger['received'] = (ctx, orderId, { method, payment, amount }) =>
  withOrder(ctx, orderId, async (ctx, order) => {
    const [recorded] = await ctx.db
      .insert(orderPayments)
      .values({ orderId, method, amount, gatewayReference: payment, createdAt: ctx.now() })
      .onConflictDoNothing()
      .returning()
    if (!recorded) return
    const due = order.status === 'cancelled' ? 0 : Math.min(amount, order.total - order.paidTotal)
    if (due > 0) await creditOrder(ctx, order, due, payment)
    if (due === amount) return
    if (due === 0 && order.paymentStatus === 'processing')
      await saveOrder(ctx, order, { paymentStatus: 'failed' })
    await returnSurplus(ctx, order, amount - due, payment)
  })

const attempted: PaymentLedger['attempted'] = (ctx, orderId, outcome) =>
  withOrder(ctx, orderId, async (ctx, order) => {
    if (outcome === 'mismatched') {
      await saveOrder(ctx, order, { expiresAt: null })
      await addToTimeline(ctx, orderId, { kind: 'payment_mismatched' })
      return alertStaff(ctx, order, 'mismatched')
    }
    if (order.paidTotal > 0 || order.paymentStatus === outcome) return
    const mayLapse = outcome === 'failed' && order.status === 'pending'
    const expiresAt = mayLapse ? new Date(ctx.now().getTime() + DAYS_TO_PAY_AGAIN * 86_400_000) : null
    const changed = await saveOrder(ctx, order, { paymentStatus: outcome, expiresAt })
    await addToTimeline(ctx, orderId, { kind: `payment_${outcome}` })
    if (order.status === 'cancelled') return
    if (outcome === 'failed') await mailShopper(ctx, order, 'orders.mails.payment_failed')
    else if (!order.isConfirmed) await confirmOrder(ctx, changed, await itemsOf(ctx, orderId))
  })

const disputed: PaymentLedger['disputed'] = (ctx, orderId, dispute) =>
  withOrder(ctx, orderId, async (ctx, order) => {
    const own = eq(orderDisputes.reference, dispute.reference)
    const [known] = await ctx.db.select().from(orderDisputes).where(own)
    if (known) await ctx.db.update(orderDisputes).set(dispute).where(own)
    else await ctx.db.insert(orderDisputes).values({ ...dispute, orderId, createdAt: ctx.now() })
    if (known?.status === dispute.status) return
    if (!known)
      await addToTimeline(ctx, orderId, { kind: 'dispute', amount: dispute.amount, note: dispute.reference })
    await alertStaff(ctx, order, 'dispute')
  })

export const paymentLedger: PaymentLedger = { received, attempted, refunded: noteProviderRefund, disputed }
