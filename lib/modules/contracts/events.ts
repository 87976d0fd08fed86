import { defineEvent } from '@/lib/kernel/events'

/** Payloads wait in the queue as JSON: add fields freely, and never change one. */
export interface OrderEvent {
  orderId: number
  customerId: number | null
  /** In the currency's minor unit. */
  total: number
  placedAt: string
}

export const orderPlaced = defineEvent<OrderEvent>('order.placed')
export const orderPaid = defineEvent<OrderEvent>('order.paid')
export const orderShipped = defineEvent<OrderEvent>('order.shipped')
export const orderCancelled = defineEvent<OrderEvent>('order.cancelled')
/** `refundedTotal` counts all of the order's refunds so far. */
export const orderRefunded = defineEvent<OrderEvent & { refundedTotal: number }>('order.refunded')
