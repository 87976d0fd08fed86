import { defineError } from '@/lib/kernel/errors'
import type { Step } from './states'

export const orderNotFound = defineError('ORDER_NOT_FOUND', 404)
export const stepNotAllowed = defineError<{ step: Step; status: string; payment_status: string }>(
  'INVALID_ORDER_STATUS',
  400,
)
export const paymentTooLarge = defineError<{ open_amount: number; currency: string }>(
  'PAYMENT_EXCEEDS_OPEN_AMOUNT',
  400,
  'amount',
)
export const cannotShipThatMany = defineError<{ order_item_id: number; open_quantity: number }>(
  'INVALID_SHIPMENT_QUANTITY',
  400,
)
