import { forAdmins } from '@/lib/modules/tenancy'
import * as store from './store'

export const listProducts = forAdmins(store.listProducts)
export const createProduct = forAdmins(store.createProduct)
export const getProduct = forAdmins(store.getProduct)
export const updateProduct = forAdmins(store.updateProduct)
export const deleteProduct = forAdmins(store.deleteProduct)
export const duplicateProduct = forAdmins(store.duplicateProduct)
export const changeProducts = forAdmins(store.changeProducts)
export const getPriceHistory = forAdmins(store.getPriceHistory)
export const listCategories = forAdmins(store.listCategories)
export const listCategoryDetails = forAdmins(store.listCategoryDetails)
export const createCategory = forAdmins(store.createCategory)
export const updateCategory = forAdmins(store.updateCategory)
export const deleteCategory = forAdmins(store.deleteCategory)
