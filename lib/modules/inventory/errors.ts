import { defineError } from '@/lib/kernel/errors'

export const stockItemNotFound = defineError<{ product_id: number }>('PRODUCT_NOT_FOUND', 404)
export const levelNotFound = defineError<{ inventory_id: number }>('INVENTORY_NOT_FOUND', 404)
export const stockNotTracked = defineError<{ product_name: string }>('STOCK_NOT_TRACKED', 400)
export const stockIsReserved = defineError<{ product_name: string; reserved_quantity: number }>(
  'STOCK_RESERVED',
  400,
  'quantity',
)
export const notThatManyReserved = defineError<{ reserved_quantity: number }>(
  'INSUFFICIENT_RESERVATION',
  400,
  'quantity',
)

export const insufficientStock = defineError<{
  product_id: number
  product_name: string
  requested_quantity: number
  available_quantity: number
}>('INSUFFICIENT_STOCK', 400, 'quantity')
