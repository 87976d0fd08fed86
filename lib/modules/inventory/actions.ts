'use server'

import { action } from '@/lib/next/action'
import type { Operation } from '@/lib/operations/operation'
import * as admin from './api/admin'
import * as store from './api/store'

const onEither = <O extends Operation>(forStaff: O, forAdmins: O) =>
  action((call) => (call.surface === 'admin' ? forAdmins : forStaff))

export const setStock = onEither(store.setStock, admin.setStock)
export const adjustStock = onEither(store.adjustStock, admin.adjustStock)
export const transferStock = onEither(store.transferStock, admin.transferStock)
export const adjustStockInBulk = onEither(store.adjustStockInBulk, admin.adjustStockInBulk)
export const setStockThreshold = onEither(store.setStockThreshold, admin.setStockThreshold)
export const deleteInventory = onEither(store.deleteInventory, admin.deleteInventory)
export const updateStockSettings = action(store.updateStockSettings)
