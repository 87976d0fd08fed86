'use server'

import { action } from '@/lib/next/action'
import { onSurface } from './api/surfaces'

export const createProduct = action(onSurface('createProduct'))
export const updateProduct = action(onSurface('updateProduct'))
export const deleteProduct = action(onSurface('deleteProduct'))
export const duplicateProduct = action(onSurface('duplicateProduct'))
export const changeProducts = action(onSurface('changeProducts'))
export const createCategory = action(onSurface('createCategory'))
export const updateCategory = action(onSurface('updateCategory'))
export const deleteCategory = action(onSurface('deleteCategory'))
