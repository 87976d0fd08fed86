'use server'

import { action, formAction } from '@/lib/next/action'
import * as store from './api/store'
import * as storefront from './api/storefront'

export const addOrderNote = action(store.addOrderNote)
export const recordPayment = action(store.recordPayment)
export const rejectPaymentProof = action(store.rejectPaymentProof)
export const shipOrder = action(store.shipOrder)
export const completeOrder = action(store.completeOrder)
export const cancelOrder = action(store.cancelOrder)
export const takeOrderBack = action(store.takeOrderBack)
export const refundOrder = action(store.refundOrder)
export const settleRefundTransfer = action(store.settleRefundTransfer)
export const returnLatePayment = action(store.returnLatePayment)
export const openReturn = action(store.openReturn)
export const declineReturn = action(store.declineReturn)

export const withdraw = formAction(storefront.withdraw)
export const payOrder = formAction(storefront.payOrder, {
  next: ({ payment_url, access_key }) => (payment_url ? undefined : `/orders/${access_key}`),
  leaveTo: ({ payment_url }) => payment_url ?? undefined,
})
