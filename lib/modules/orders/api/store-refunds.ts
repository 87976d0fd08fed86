import { z } from 'zod'
import { one } from '@/db/queries'
import { toDecimal } from '@/lib/money/amounts'
import { amount, byId, id, optionalText, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { findOrder } from '../services/change-order'
import { refundsOf } from '../services/get-order'
import { planRefund } from '../services/plan-refund'
import * as refunding from '../services/refund-order'
import * as surplus from '../services/return-surplus'
import * as returns from '../services/returns'
import { settleTransfer, trySending } from '../services/send-money-back'
import { refundInput, refundShape, returnInput } from '../shapes'
import { answeringOrder, orderStep } from './order-step'

const operation = operationsOf('orders', 'store')

export const refundOrder = operation({
  route: 'POST /orders/{id}/refunds',
  summary: 'Refund units or an amount, and issue the credit note',
  permission: 'orders.refund',
  audit: 'order.refunded',
  snapshot: orderStep.snapshot,
  outsideTransaction: true,
  status: 201,
  input: refundInput.extend({ id: id() }),
  output: refundShape,
  async handler(ctx, input) {
    const refundId = await refunding.refundOrder(ctx, input.id, input)
    await trySending(ctx, input.id)
    return one((await refundsOf(ctx, await findOrder(ctx, input.id))).filter(({ id }) => id === refundId))
  },
})

export const quoteRefund = operation({
  route: 'POST /orders/{id}/refunds/quote',
  summary: 'What that refund would come to. It changes nothing',
  permission: 'orders.refund',
  audit: false,
  input: refundInput.extend({ id: id() }),
  output: refundShape.pick({ amount: true, currency: true }),
  async handler(ctx, input) {
    const order = await findOrder(ctx, input.id)
    return {
      amount: toDecimal((await planRefund(ctx, order, input)).amount, order.currency),
      currency: order.currency,
    }
  },
})

export const settleRefundTransfer = operation({
  ...orderStep,
  route: 'POST /orders/{id}/transfers/{transfer_id}/settle',
  summary: 'Send a failed refund again, or record that it was paid another way',
  permission: 'orders.refund',
  audit: 'order.refund_settled',
  outsideTransaction: true,
  input: byId().extend({ transfer_id: id(), by_hand: z.boolean().default(false) }),
  handler: answeringOrder((ctx, { id, transfer_id, by_hand }) =>
    settleTransfer(ctx, id, transfer_id, by_hand).then(() => trySending(ctx, id)),
  ),
})

export const openReturn = operation({
  ...orderStep,
  route: 'POST /orders/{id}/returns',
  summary: 'Note that shipped goods are coming back. A refund with its `return_id` settles it',
  audit: 'order.return_opened',
  status: 201,
  input: returnInput.extend({ id: id() }),
  handler: answeringOrder((ctx, input) => returns.openReturn(ctx, input.id, input)),
})

export const declineReturn = operation({
  ...orderStep,
  route: 'POST /orders/{id}/returns/{return_id}/close',
  summary: 'Close a return or a withdrawal with no refund, and tell the shopper why',
  audit: 'order.return_closed',
  input: byId().extend({ return_id: id(), reason: text(500) }),
  handler: answeringOrder((ctx, { id, return_id, reason }) =>
    returns.declineReturn(ctx, id, return_id, reason),
  ),
})

export const returnLatePayment = operation({
  ...orderStep,
  route: 'POST /orders/{id}/late-payments',
  summary: 'Record money that came after the order was cancelled, and tell the shopper that it is going back',
  permission: 'orders.refund',
  audit: 'order.late_payment_returned',
  status: 201,
  input: byId().extend({ amount: amount(), reference: optionalText(200) }),
  handler: answeringOrder((ctx, input) => surplus.returnLatePayment(ctx, input.id, input)),
})
