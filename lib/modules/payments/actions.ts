'use server'

import { action } from '@/lib/next/action'
import * as store from './api/store'

export const updatePaymentMethods = action(store.updatePaymentMethods)
export const connectStripe = action(store.connectStripe)
export const disconnectStripe = action(store.disconnectStripe)
