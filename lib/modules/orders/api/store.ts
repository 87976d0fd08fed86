import { z } from 'zod'
import { csvOptions } from '@/lib/documents/csv'
import { download } from '@/lib/operations/download'
import { amount, byId, id, optionalText, pageFields, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { addToTimeline, withOrder } from '../services/change-order'
import * as closing from '../services/close-order'
import * as exporting from '../services/export-orders'
import { getManagedOrder } from '../services/get-order'
import * as listing from '../services/list-orders'
import { packingSlip } from '../services/packing-slip'
import * as proofs from '../services/payment-proofs'
import * as paying from '../services/record-payment'
import { trySending } from '../services/send-money-back'
import * as shipping from '../services/ship-order'
import { listedOrderShape, managedOrderShape, orderQuery, shipmentInput } from '../shapes'
import { answeringOrder, orderStep } from './order-step'

export * from './store-refunds'

const operation = operationsOf('orders', 'store')

export const listOrders = operation({
  route: 'GET /orders',
  summary: 'List orders',
  permission: 'orders.view',
  input: orderQuery,
  output: z.object({ orders: z.array(listedOrderShape), ...pageFields }),
  handler: listing.listOrders,
})

export const exportOrders = operation({
  route: 'GET /orders/export',
  summary: 'The same list, as CSV',
  permission: 'orders.view',
  input: orderQuery.omit({ skip: true, limit: true }).extend(csvOptions.shape),
  output: download,
  handler: exporting.exportOrders,
})

export const getOrder = operation({
  route: 'GET /orders/{id}',
  summary: 'Get an order, with its timeline',
  permission: 'orders.view',
  input: byId(),
  output: managedOrderShape,
  handler: (ctx, { id }) => getManagedOrder(ctx, id),
})

export const getPackingSlip = operation({
  route: 'GET /orders/{id}/packing-slip',
  summary: 'A packing slip as PDF: of one shipment, or of what is still to ship',
  permission: 'orders.view',
  input: byId().extend({ shipment_id: id().optional() }),
  output: download,
  handler: (ctx, { id, shipment_id }) => packingSlip(ctx, id, shipment_id),
})

export const getPaymentProof = operation({
  route: 'GET /orders/{id}/proofs/{proof_id}',
  summary: 'The file that the shopper sent as proof of payment',
  permission: 'orders.view',
  input: byId().extend({ proof_id: id() }),
  output: download,
  handler: (ctx, { id, proof_id }) => proofs.proofFile(ctx, id, proof_id),
})

export const addOrderNote = operation({
  ...orderStep,
  route: 'POST /orders/{id}/notes',
  audit: 'order.noted',
  summary: 'Add a note to the timeline, which the shopper does not see',
  status: 201,
  input: byId().extend({ note: text(2000) }),
  handler: answeringOrder((ctx, { id, note }) =>
    withOrder(ctx, id, (ctx) => addToTimeline(ctx, id, { kind: 'note', note })),
  ),
})

export const recordPayment = operation({
  ...orderStep,
  route: 'POST /orders/{id}/payments',
  audit: 'order.paid',
  summary: 'Record money as received: the open amount, unless another is given. It approves a waiting proof',
  status: 201,
  input: byId().extend({ amount: amount().optional(), reference: optionalText(200) }),
  handler: answeringOrder((ctx, input) => paying.recordPayment(ctx, input.id, input)),
})

export const rejectPaymentProof = operation({
  ...orderStep,
  route: 'POST /orders/{id}/proofs/{proof_id}/reject',
  audit: 'order.proof_rejected',
  summary: 'Reject a proof of payment, and tell the shopper why',
  input: byId().extend({ proof_id: id(), reason: text(500) }),
  handler: answeringOrder((ctx, { id, proof_id, reason }) => proofs.rejectProof(ctx, id, proof_id, reason)),
})

export const shipOrder = operation({
  ...orderStep,
  route: 'POST /orders/{id}/ship',
  audit: 'order.shipped',
  summary: 'Ship all that is open, or the items given',
  input: shipmentInput.extend({ id: id() }),
  handler: answeringOrder((ctx, input) => shipping.shipOrder(ctx, input.id, input)),
})

export const completeOrder = operation({
  ...orderStep,
  route: 'POST /orders/{id}/complete',
  audit: 'order.completed',
  summary: 'Close an order that is paid and shipped',
  input: byId(),
  handler: answeringOrder((ctx, { id }) => closing.completeOrder(ctx, id)),
})

export const cancelOrder = operation({
  ...orderStep,
  route: 'POST /orders/{id}/cancel',
  audit: 'order.cancelled',
  outsideTransaction: true,
  summary: 'Cancel an order of which nothing was shipped. It releases the stock and refunds what was paid',
  input: byId().extend({ reason: optionalText(500) }),
  handler: answeringOrder((ctx, { id, reason }) =>
    closing.cancelOrder(ctx, id, reason).then(() => trySending(ctx, id)),
  ),
})

export const takeOrderBack = operation({
  ...orderStep,
  route: 'POST /orders/{id}/take-back',
  audit: 'order.cancelled',
  summary: 'Cancel an order that was shipped and never paid in full',
  input: byId().extend({ reason: optionalText(500), restock: z.boolean().optional() }),
  handler: answeringOrder((ctx, input) => closing.takeOrderBack(ctx, input.id, input)),
})
