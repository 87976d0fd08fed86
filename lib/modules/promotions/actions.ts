'use server'

import { action } from '@/lib/next/action'
import * as store from './api/store'

export const createVoucher = action(store.createVoucher)
export const updateVoucher = action(store.updateVoucher)
export const deleteVoucher = action(store.deleteVoucher)
