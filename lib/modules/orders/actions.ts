'use server'

import { action } from '@/lib/next/action'
import * as store from './api/store'

export const recordPayment = action(store.recordPayment)
export const shipOrder = action(store.shipOrder)
export const completeOrder = action(store.completeOrder)
export const cancelOrder = action(store.cancelOrder)
