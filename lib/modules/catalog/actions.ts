'use server'

import { action } from '@/lib/next/action'
import * as store from './api/store'

export const createProduct = action(store.createProduct)
export const updateProduct = action(store.updateProduct)
export const deleteProduct = action(store.deleteProduct)
