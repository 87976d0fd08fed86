import { defineError } from '@/lib/kernel/errors'

export const productNotFound = defineError<{ product_id: number | string }>('PRODUCT_NOT_FOUND', 404)
export const skuTaken = defineError<{ name: string }>('PRODUCT_ALREADY_EXISTS', 409, 'sku')
export const slugTaken = defineError<{ name: string }>('PRODUCT_ALREADY_EXISTS', 409, 'slug')
export const variantNotFound = defineError<{ variant_id: number }>('VARIANT_NOT_FOUND', 404)
export const imageNotFound = defineError('IMAGE_NOT_FOUND', 404, 'image_ids')
export const categoryNotFound = defineError('CATEGORY_NOT_FOUND', 404, 'category_ids')

export const productChanged = defineError<{ version: number; by: string }>('PRODUCT_CHANGED', 409)
export const categorySlugTaken = defineError<{ name: string }>('CATEGORY_ALREADY_EXISTS', 409, 'slug')
