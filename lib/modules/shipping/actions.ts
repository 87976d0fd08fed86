'use server'

import { action } from '@/lib/next/action'
import * as store from './api/store'

export const createZone = action(store.createShippingZone)
export const updateZone = action(store.updateShippingZone)
export const deleteZone = action(store.deleteShippingZone)
export const createMethod = action(store.createShippingMethod)
export const updateMethod = action(store.updateShippingMethod)
export const deleteMethod = action(store.deleteShippingMethod)
