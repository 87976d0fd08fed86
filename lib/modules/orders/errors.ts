import { defineError } from '@/lib/kernel/errors'
import type { Step } from './states'

export const orderNotFound = defineError('ORDER_NOT_FOUND', 404)
export const recordNotFound = defineError('ORDER_RECORD_NOT_FOUND', 404)
export const alreadyHandled = defineError('ALREADY_HANDLED', 409)
export const stepNotAllowed = defineError<{ step: Step; status: string; payment_status: string }>(
  'INVALID_ORDER_STATUS',
  400,
)
export const paymentTooLarge = defineError<{ open_amount: number; currency: string }>(
  'PAYMENT_EXCEEDS_OPEN_AMOUNT',
  400,
  'amount',
)
export const refundTooLarge = defineError<{ refundable_amount: number; currency: string }>(
  'REFUND_EXCEEDS_PAID_AMOUNT',
  400,
  'amount',
)

type TooMany = { order_item_id: number; open_quantity: number }

export const cannotShipThatMany = defineError<TooMany>('INVALID_SHIPMENT_QUANTITY', 400)
export const cannotRefundThatMany = defineError<TooMany>('INVALID_REFUND_QUANTITY', 400)
export const cannotReturnThatMany = defineError<TooMany>('INVALID_RETURN_QUANTITY', 400)
export const nothingToShip = defineError('NOTHING_TO_SHIP', 400)
export const noSuchOrder = defineError('ORDER_NOT_MATCHED', 404, 'order_number')
export const cannotWithdraw = defineError<{ reason: 'closed' | 'late' | 'pending' }>(
  'WITHDRAWAL_NOT_POSSIBLE',
  400,
)
export const proofNotWanted = defineError<{ maximum: number }>('PROOF_NOT_ACCEPTED', 400)
export const unsupportedProof = defineError('UNSUPPORTED_PROOF', 415, 'file')
export const openOrdersRemain = defineError<{ order_numbers: string; count: number }>(
  'ORDERS_STILL_OPEN',
  409,
)
